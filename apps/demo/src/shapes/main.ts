import { showCode } from '../page/code.js';
import { find } from '../page/element.js';
import { mayAutoplay } from '../page/motion-preference.js';
import { mountNavigation } from '../page/navigation.js';
import { mountTransport } from '../stage/transport.js';
import { mountHeadlinePanel } from './headline-panel.js';
import { mountIconRow } from './icon-row.js';
import { sign } from './shown/signature.js';

const SOURCES = import.meta.glob<string>('./shown/*.ts', { query: '?raw', import: 'default', eager: true });

mountNavigation();
for (const { id } of document.querySelectorAll('.showcase'))
  showCode(find(`#${id} code`), SOURCES[`./shown/${id}.ts`]);

const player = mountTransport('#signature .demo', () => {});
player.load(sign(document.querySelectorAll<SVGPathElement>('#signature path')));
if (!mayAutoplay()) player.scrub(1);

mountIconRow();
mountHeadlinePanel();
