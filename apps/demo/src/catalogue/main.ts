import { find, html } from '../page/element.js';
import { makeArticle } from './article.js';
import { EXAMPLES } from './examples.js';

document.head.append(...EXAMPLES.map(({ sources }) => html('style', {}, sources.CSS)));
find('#contents').append(...EXAMPLES.map(({ id, title }) => html('a', { href: `#${id}` }, title)));
find('#examples').append(...EXAMPLES.map(makeArticle));
