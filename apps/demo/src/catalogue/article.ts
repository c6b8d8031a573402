import { html } from '../page/element.js';
import { whenNear } from '../page/visibility.js';
import type { Example } from './examples.js';
import { makeListing } from './listing.js';

/** An example, live beside its files. Its script runs when it first nears the screen, so an intro is seen. */
export function makeArticle(example: Example): HTMLElement {
  const { id, title, about, sources } = example;
  const live = html('div', { class: 'live panel dotted', 'data-state': 'waiting' });
  live.innerHTML = sources.HTML;

  void whenNear(live)
    .then(example.run)
    .then(
      () => (live.dataset.state = 'ready'),
      (error: unknown) => {
        live.replaceChildren(html('p', { class: 'problem' }, 'This example did not load. Reload the page.'));
        live.dataset.state = 'failed';
        reportError(error);
      },
    );

  return html(
    'article',
    { id, class: 'example' },
    html('h2', { id: `${id}-title` }, html('a', { href: `#${id}` }, title)),
    html('p', {}, about),
    live,
    makeListing(example),
  );
}
