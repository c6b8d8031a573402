import { describe, expect, test } from 'vitest';
import { css, expectNear, isChromium, mount } from '../../test/page.js';
import { splitText } from '../index.js';

const PROSE =
  'Waves of AVATAR type, away from Yves’s office: to try, to vary and to fly, a well-known way with words that wrap.';
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** The corner of each grapheme that takes room in an element, outside any shadow root. */
function cornersIn(element) {
  const corners = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node; (node = walker.nextNode());) {
    for (const { segment, index } of graphemes.segment(node.data)) {
      if (!segment.trim()) continue;
      range.setStart(node, index);
      range.setEnd(node, index + segment.length);
      const box = [...range.getClientRects()].findLast(({ width, height }) => width && height);
      if (box) corners.push(box.x, box.y);
    }
  }
  return corners;
}

const boxesOf = (elements) =>
  elements.flatMap((each) => Object.values(each.getBoundingClientRect().toJSON()));
const texts = (pieces) => pieces.map((piece) => piece.textContent);
const paragraph = (style, html = PROSE) => `<p id="it" style="width: 300px; ${style}">${html}</p>`;

const PAGES = {
  'kerned capitals': '<h1 id="it" style="font: 100px Liberation Serif, serif">AVATAR</h1>',
  'balanced lines': paragraph('text-wrap: balance'),
  'justified lines': paragraph('text-align: justify'),
  'centred, indented and spaced lines': paragraph(
    'text-align: center; text-indent: 2em; letter-spacing: 1.5px',
  ),
  'tight lines': paragraph('font-size: 40px; line-height: 0.7'),
  'elements within': paragraph(
    '',
    'One <b style="font-size: 2em">big</b> x<sup>2</sup> un<em>believ</em>able <code style="padding: 0 6px">code</code>, and <a href="#">a link that goes on to the next line</a>.',
  ),
  'a float': paragraph('', `<i style="float: left; width: 80px; height: 40px"></i>${PROSE}`),
  'blocks within': `<div id="it" style="width: 300px"><h2>Title</h2>\n<p>${PROSE}</p>\n<ul><li>One<li>Two</ul></div>`,
  'rules for the last child':
    '<style>#it > :not(:last-child) { padding-bottom: 20px }</style><div id="it"><h2>Title</h2><p>One <b>two</b></p></div>',
  'a target that is all one link': `<h2 id="it" style="width: 300px"><a href="#">${PROSE}</a></h2>`,
  'an inline target': `<p style="width: 300px">Before it <em id="it">${PROSE}</em> and after it</p>`,
  'a box that fits its text': `<div style="display: flex; justify-content: center; width: 300px"><p id="it">${PROSE}</p></div>`,
  'a flex container':
    '<div id="it" style="display: inline-flex; gap: 9px"><b>One</b> <b>two</b> three <!---->four</div>',
  'kept white space': paragraph('white-space: pre-wrap', 'One   two\n\n\tthree'),
  'right to left': `<p id="it" dir="rtl" style="width: 200px">שלום עולם, זה Ease library טקסט ארוך שנשבר לשורות</p>`,
  'vertical text': paragraph(
    'writing-mode: vertical-rl; height: 150px',
    '今日は天気がいいですね。散歩に行きましょう。',
  ),
  'a scaled and turned parent': `<div style="scale: 0.5; transform: rotate(20deg)">${paragraph('')}</div>`,
  'a zoomed parent': `<div style="zoom: 1.5">${paragraph('')}</div>`,
  'rules for siblings': `<style>#it > * + * { margin-left: 30px } #it > :first-child { font-size: 2em; transition: all 9s } #it > :last-child { padding: 0 9px }</style>${paragraph('', 'One <b>two</b> and <i>six</i> <b>ten</b> more')}`,
  'a word that goes on after an element': paragraph('width: 40px', '<b>un</b>believable'),
  'brackets round the other direction':
    '<p id="it" dir="rtl" style="width: 400px">שלום עולם (hello world) 123, מה</p>',
  'a flex container that scrolls': paragraph('display: flex; height: 40px; overflow: auto'),
  'rules for spans': `<style>#it span { display: block; padding: 5px; font-size: 9px }</style>${paragraph('')}`,
};

describe.each(Object.entries(PAGES))('with %s', (_, html) => {
  test.each(['chars', 'words', 'lines', ['lines', 'words', 'chars']].map((by) => [by]))(
    'no letter moves, by %s',
    (by) => {
      const element = mount(`${html}<p>Below</p>`);
      const around = [element, ...element.querySelectorAll('*'), element.closest('body > div').lastChild];
      const [corners, boxes] = [cornersIn(element), boxesOf(around)];
      const split = splitText(element, { by, mask: true });
      const moves = split[[by].flat().at(-1)]
        .flatMap(cornersIn)
        .map((value, i) => Math.abs(value - corners[i]));
      expect(moves.length).toBe(corners.length);
      expect(Math.max(...moves)).toBeLessThanOrEqual(0.5);
      expectNear(boxesOf(around), boxes, 0.5);
      split.revert();
    },
  );
});

/** The text of each piece. */
function piecesOf(html, by) {
  const split = splitText(mount(html), { by });
  split.stop();
  return texts(split[by]);
}

describe('letters', () => {
  test('are whole graphemes', () => {
    expect(piecesOf('<p>👨‍👩‍👧‍👦🇯🇵 e\u0301x</p>', 'chars')).toEqual(['👨‍👩‍👧‍👦', '🇯🇵', 'e\u0301', 'x']);
  });

  test('stay joined in Arabic', () => {
    const element = mount('<p dir="rtl" style="font-size: 60px">مرحبا بالعالم ab</p>');
    const corners = cornersIn(element);
    const { chars, stop } = splitText(element, { by: 'chars' });
    expect(texts(chars)).toEqual(['مرحبا', 'بالعالم', 'a', 'b']);
    expectNear(chars.flatMap(cornersIn), corners, 0.5);
    stop();
  });

  test('stay on the baseline beside letters from other fonts', () => {
    const element = mount('<p style="font-size: 40px"><span>Ease 日本語 ☺</span></p>');
    const { y, height } = element.firstChild.getBoundingClientRect();
    const { chars, stop } = splitText(element, { by: 'chars' });
    expectNear(cornersIn(chars[0]), [element.getBoundingClientRect().x, y], 0.5);
    for (const char of chars)
      expectNear([char.getBoundingClientRect().y, char.offsetHeight], [y, height], 0.5);
    stop();
  });

  test('are capitals only where they start a word', () => {
    const { chars, stop } = splitText(mount('<p style="text-transform: capitalize">ab cd</p>'), {
      by: 'chars',
    });
    expect(chars.map((char) => css(char, 'text-transform'))).toEqual([
      'capitalize',
      'none',
      'capitalize',
      'none',
    ]);
    stop();
  });
});

test('a bracket faces the way that its text runs', () => {
  const { chars, stop } = splitText(mount('<p>one אב (גד) הו two (six)</p>'), { by: 'chars' });
  const brackets = chars.filter((char) => /[()]/.test(char.textContent));
  expect(brackets.map((char) => css(char, 'direction'))).toEqual(['rtl', 'rtl', 'ltr', 'ltr']);
  stop();
});

describe('text that is cut off', () => {
  const CUT = 'font: 20px monospace; width: 10.5ch; padding: 0 2ch; overflow: hidden;';
  const ELLIPSIS = `${CUT} white-space: nowrap; text-overflow: ellipsis`;
  const CLAMP = `${CUT} display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2`;

  test.each([
    ['an ellipsis', paragraph(ELLIPSIS, 'one two seventeen'), ['one two s']],
    ['an ellipsis that is not needed', paragraph(ELLIPSIS, 'one two ab'), ['one two ab']],
    [
      'an ellipsis around the target',
      `<p style="${ELLIPSIS}">one <b id="it">two seventeen</b></p>`,
      ['two s'],
    ],
    ['an ellipsis in a zoomed box', paragraph(`${ELLIPSIS}; zoom: 2`, 'one two seventeen'), ['one two s']],
    ['an ellipsis at the left', paragraph(`${ELLIPSIS}; direction: rtl`, '1 2 3 4 5 6 7 8'), ['1 2 3 4 5']],
    ['a clamp', paragraph(CLAMP, 'one two ab seven nine and more'), ['one two ab', 'seven nin']],
    [
      'a clamp above padding',
      paragraph(`${CLAMP}; padding-bottom: 1em`, 'one two ab seven nine and more of it all'),
      ['one two ab', 'seven nin', 'and more'],
    ],
    ['a clamp that is not needed', paragraph(CLAMP, 'one two ab seven nine'), ['one two ab', 'seven nine']],
  ])('has pieces only for what shows, with %s', (_, html, lines) => {
    expect(piecesOf(html, 'lines')).toEqual(lines);
  });

  test.each(['flex', 'grid'])('is clipped by a %s target, and scrolls in it', (display) => {
    const element = mount(paragraph(`display: ${display}; width: 100px; height: 30px; overflow: auto`));
    const { lines, stop } = splitText(element, { by: 'lines' });
    lines[3].style.pointerEvents = 'auto';
    const isSeen = () => {
      const { x, y } = lines[3].getBoundingClientRect();
      return lines[3].contains(lines[3].getRootNode().elementFromPoint(x + 5, y + 8));
    };
    expect(isSeen()).toBe(false);
    element.scrollTop = lines[3].getBoundingClientRect().y - element.getBoundingClientRect().y;
    expect(isSeen()).toBe(true);
    stop();
  });
});

describe('words', () => {
  test('keep their punctuation, and go on through elements but not through breaks', () => {
    expect(
      piecesOf('<div>“Don’t,” un<b>believ</b>able well-known<br>one<p>two</p>3.5%</div>', 'words'),
    ).toEqual(['“Don’t,”', 'unbelievable', 'well-known', 'one', 'two', '3.5%']);
  });

  test('are those of Intl.Segmenter where there are no spaces', () => {
    const text = '今日は天気がいいです';
    const expected = [...new Intl.Segmenter('ja', { granularity: 'word' }).segment(text)].map(
      ({ segment }) => segment,
    );
    expect(expected.length).toBeGreaterThan(3);
    expect(piecesOf(`<div lang="ja"><p id="it">${text}</p></div>`, 'words')).toEqual(expected);
    expect(piecesOf('<p lang="ja">今日、「天気」。</p>', 'words')).toEqual(['今日、', '「天気」。']);
  });

  test('are found under a language that is not well formed', () => {
    expect(piecesOf('<p lang="en_US">one two</p>', 'words')).toEqual(['one', 'two']);
  });
});

describe('lines', () => {
  test('break only where the text did', () => {
    const element = mount('<p style="width: 8ch; font-family: monospace">Hello world</p>');
    const { chars, lines, stop } = splitText(element, { by: ['chars', 'lines'] });
    expect(texts(lines)).toEqual(['Hello', 'world']);
    expect(new Set(chars.map((char) => char.getBoundingClientRect().y)).size).toBe(2);
    stop();
  });

  test('are never empty', () => {
    expect(piecesOf('<p><br>one  two<br><br>\n three <br></p>', 'lines')).toEqual(['one two', 'three']);
    expect(piecesOf('<p> </p>', 'lines')).toEqual([]);
  });

  test('hold letters of any size and height', () => {
    const html = '<p><b style="font-size: 90px">A</b>b<sup>2</sup><sub>3</sub><br><small>c</small></p>';
    expect(piecesOf(html, 'lines')).toEqual(['Ab23', 'c']);
  });

  test('show the hyphen of a broken word', () => {
    const html = '<p style="width: 8.5ch; font-family: monospace">un&shy;break&shy;able</p>';
    expect(piecesOf(html, 'lines')).toEqual(['unbreak-', 'able']);
  });

  test('leave out what is hidden, or no prose', () => {
    const html =
      '<div>one <b hidden>no</b><span style="position: absolute; clip-path: inset(50%)">no</span><style>no{}</style><svg width="9" height="9"><text>no</text></svg> two</div>';
    expect(piecesOf(html, 'lines')).toEqual(['one two']);
  });
});

test.runIf(isChromium)('10,000 letters force no more layouts than 100 do', async () => {
  const devTools = (await import('vitest/browser')).cdp();
  await devTools.send('Performance.enable');
  const layouts = async () =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  const counts = [];
  for (const copies of [1, 100]) {
    const element = mount(`<div>${`<p>${'<b>Word</b> and '.repeat(14)}it</p>`.repeat(copies)}</div>`);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const before = await layouts();
    const split = splitText(element.children, { by: ['chars', 'words', 'lines'] });
    counts.push((await layouts()) - before);
    expect(split.chars.length).toBe(100 * copies);
    split.revert();
  }
  expect(Math.max(...counts)).toBeLessThanOrEqual(4);
});
