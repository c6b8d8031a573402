import { showCode } from '../page/code.js';
import { copyOnClick } from '../page/copy.js';
import { html } from '../page/element.js';
import type { Example } from './examples.js';

/** An example's three files, one at a time, with a button that copies the one shown. */
export function makeListing({ id, title, sources }: Example): HTMLElement {
  const code = html('code');
  const pre = html('pre', { tabindex: 0, role: 'region', 'aria-label': `Source: ${title}` }, code);
  showCode(code, sources.TypeScript);

  const choices = Object.entries(sources).map(([language, source], index) => {
    const radio = html('input', { type: 'radio', name: `${id}-file`, autocomplete: 'off' });
    radio.checked = index === 0;
    radio.addEventListener('change', () => {
      showCode(code, source);
      pre.scrollTo(0, 0);
    });
    return html('label', {}, radio, language);
  });
  const files = html('div', { class: 'segments', role: 'radiogroup', 'aria-label': 'File' }, ...choices);

  const copy = html('button', { class: 'button', type: 'button', 'aria-describedby': `${id}-title` }, 'Copy');
  copyOnClick(copy, () => code.textContent, code);

  return html('div', { class: 'listing' }, html('div', { class: 'listing-bar' }, files, copy), pre);
}
