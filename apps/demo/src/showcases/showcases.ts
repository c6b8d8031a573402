import { showCode } from '../page/code.js';
import { find } from '../page/element.js';
import { loadScene } from '../scene/load-scene.js';
import { mountBusyPanel } from './busy-panel.js';
import { mountFlingPad } from './fling-pad.js';

const SOURCES = import.meta.glob<string>('./shown/*.ts', { query: '?raw', import: 'default', eager: true });

/** Each showcase shows the very file that runs it. */
export function mountShowcases(): void {
  for (const { id } of document.querySelectorAll('.showcase')) {
    showCode(find(`#${id} code`), SOURCES[`./shown/${id}.ts`]);
  }
  mountFlingPad();
  mountBusyPanel();
  loadScene(find('#flight canvas'), async (canvas) =>
    (await import('./flight-panel.js')).mountFlightPanel(canvas),
  );
  loadScene(find('#inspect canvas'), async (canvas) =>
    (await import('./inspect-panel.js')).mountInspectPanel(canvas),
  );
  loadScene(find('#swarm canvas'), async (canvas) =>
    (await import('./swarm-panel.js')).mountSwarmPanel(canvas),
  );
}
