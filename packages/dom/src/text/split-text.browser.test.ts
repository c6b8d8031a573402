import { createClock, setDefaultClock, stagger } from '@ease/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  CLOCKS,
  css,
  expectNear,
  frame,
  isChromium,
  mount,
  numberOf,
  page,
  SECOND,
  start,
} from '../../test/page.js';
import { animateLayout, inView, scroll, splitText, tween } from '../index.js';

const splits = [];
const split = (target, options) => splits[splits.push(splitText(target, options)) - 1];
afterEach(() => splits.splice(0).forEach((each) => each.revert()));

const texts = (pieces) => pieces.map((piece) => piece.textContent);
const paragraph = (html = 'one two six ten', style = '') =>
  mount(`<p style="width: 16.5ch; font: 20px monospace; ${style}">${html}</p>`);
const LINKED = 'Read <a href="#terms" style="color: rgb(0, 0, 200)">the <b>whole</b> long story</a> here';
/** Sizes are observed after the callbacks of a frame. */
const settle = () => frame().then(frame);

describe('a link over two lines', () => {
  test('stays one link with all its text, which takes the clicks', () => {
    const element = paragraph(LINKED);
    const [link, text] = [element.querySelector('a'), element.textContent];
    const { lines, words } = split(element, { by: ['lines', 'words', 'chars'] });
    expect(texts(lines)).toEqual(['Read the whole', 'long story here']);
    expect([...element.querySelectorAll('a')]).toEqual([link]);
    expect([element.textContent, link.textContent]).toEqual([text, 'the whole long story']);
    const { x, y } = words[3].getBoundingClientRect();
    expect(document.elementFromPoint(x + 9, y + 9).closest('a')).toBe(link);
    expect(lines[0].getRootNode().host.getAttribute('aria-hidden')).toBe('true');
  });

  test.runIf(isChromium)('is read once', async () => {
    const devTools = (await import('vitest/browser')).cdp();
    const spoken = async () => {
      const frameId = (await devTools.send('Page.getFrameTree')).frameTree.childFrames.at(-1).frame.id;
      const { nodes } = await devTools.send('Accessibility.getFullAXTree', { frameId });
      return nodes
        .filter(({ ignored, role }) => !ignored && /^(link|StaticText)$/.test(role.value))
        .map(({ role, name }) => `${role.value}: ${name.value}`)
        .sort((a, b) => a.localeCompare(b));
    };
    const element = paragraph(LINKED);
    const before = await spoken();
    expect(before).toContain('link: the whole long story');
    split(element, { by: ['lines', 'chars'] });
    expect(await spoken()).toEqual(before);
  });

  test('lends its look to its pieces, and its colour as it changes', async () => {
    const element = paragraph(LINKED);
    const { chars } = split(element, { by: 'chars' });
    const lookOf = (char) => ['color', 'font-weight', 'text-decoration-line'].map((name) => css(char, name));
    expect(lookOf(chars[0])).toEqual(['rgb(0, 0, 0)', '400', 'none']);
    expect(lookOf(chars[7])).toEqual(['rgb(0, 0, 200)', '700', 'underline']);
    const heard = vi.fn();
    element.addEventListener('transitionend', heard);
    await settle();
    element.querySelector('a').style.color = 'rgb(200, 0, 0)';
    await expect.poll(() => css(chars[7], 'color')).toBe('rgb(200, 0, 0)');
    expect(heard).not.toHaveBeenCalled();
  });

  test('comes back as the very nodes, with their listeners', () => {
    const element = paragraph(`${LINKED}<!-- note -->!`);
    const nodesIn = (node) => [node, ...[...node.childNodes].flatMap(nodesIn)];
    const [nodes, html, onClick] = [
      nodesIn(element),
      element.outerHTML,
      vi.fn((event) => event.preventDefault()),
    ];
    element.querySelector('a').addEventListener('click', onClick);
    const { revert, chars } = split(element, { by: ['lines', 'chars'], mask: 'lines' });
    revert();
    expect(element.outerHTML).toBe(html);
    expect(nodesIn(element).map((node) => nodes.indexOf(node))).toEqual(nodes.map((_, i) => i));
    expect(chars[0].isConnected).toBe(false);
    element.querySelector('a').click();
    expect(onClick).toHaveBeenCalledOnce();
  });
});

test('text reaches the page only as text', () => {
  const element = paragraph('');
  element.textContent = '<b>&amp;</b>';
  const { words } = split(element, { by: 'words' });
  expect(texts(words)).toEqual(['<b>&amp;</b>']);
  expect([element, words[0]].map((each) => each.querySelector('b'))).toEqual([null, null]);
});

test('the text itself is not painted, and the page can style the pieces as parts', () => {
  const element = mount('<style>#it ::part(word) { color: rgb(1, 2, 3) }</style><p id="it">one</p>');
  const { words, chars } = split(element, { by: 'words' });
  expect(css(element.firstElementChild.lastChild, '-webkit-text-fill-color')).toBe('rgba(0, 0, 0, 0)');
  expect([css(words[0], 'color'), chars]).toEqual(['rgb(1, 2, 3)', []]);
});

test('a mask hides a piece that has slid out of its place', () => {
  const { lines } = split(paragraph(), { by: ['words', 'lines'], mask: true });
  lines[0].style.pointerEvents = 'auto';
  const isSeen = () => {
    const { x, y } = lines[0].getBoundingClientRect();
    return lines[0].contains(lines[0].getRootNode().elementFromPoint(x + 5, y + 5));
  };
  expect(isSeen()).toBe(true);
  start(lines, { y: '100%' }).finish();
  expect(isSeen()).toBe(false);
});

describe.each(CLOCKS)('on %s', (_, clock) => {
  function reveal(element, options = {}) {
    const playbacks = [];
    const shared = { ...clock(), ...options };
    const onSplit = ({ lines }) => playbacks[playbacks.push(start(lines, { opacity: [0, 1] }, shared)) - 1];
    return { text: split(element, { by: 'lines', onSplit }), playbacks };
  }

  test('a box that narrows gets new lines, at the same time', async () => {
    const element = paragraph();
    const { text, playbacks } = reveal(element);
    playbacks[0].pause().seek(400);
    await settle();
    expect(playbacks.length).toBe(1);
    element.style.width = '8ch';
    await settle();
    expect(texts(text.lines)).toEqual(['one two', 'six ten']);
    expect(playbacks.map(({ state }) => state)).toEqual(['stopped', 'paused']);
    expectNear(
      [playbacks[1].progress, ...text.lines.map((line) => numberOf(line, 'opacity'))],
      [0.4, 0.4, 0.4],
    );
  });

  test('a playback that had finished stays at its end, however long it becomes, and completes once', async () => {
    const [element, onComplete] = [paragraph(), vi.fn()];
    const { text, playbacks } = reveal(element, { delay: stagger(500), onComplete });
    playbacks[0].finish();
    for (const width of ['8ch', '4ch']) {
      element.style.width = width;
      await settle();
    }
    expect(text.lines.map((line) => css(line, 'opacity'))).toEqual(['1', '1', '1', '1']);
    expect(onComplete).toHaveBeenCalledOnce();
  });

  test('without onSplit, letters go on with their animation in their new places', async () => {
    const element = paragraph();
    const text = split(element, { by: 'chars' });
    const last = text.chars.at(-1);
    const { y } = last.getBoundingClientRect();
    start(text.chars, { opacity: [0, 1] }, clock())
      .pause()
      .seek(400);
    element.style.width = '8ch';
    await settle();
    expect(text.chars.at(-1)).toBe(last);
    expect(last.getBoundingClientRect().y).toBeGreaterThan(y + 15);
    expect(numberOf(last, 'opacity')).toBeCloseTo(0.4, 2);
  });
});

test('a running playback runs on, at its rate', async () => {
  const [element, clock, playbacks] = [paragraph(), createClock(), []];
  const onSplit = ({ lines }) =>
    playbacks[playbacks.push(start(lines, { opacity: [0, 1] }, { clock, paused: true })) - 1];
  split(element, { by: 'lines', onSplit });
  playbacks[0].play().rate = 2;
  clock.advance(200);
  element.style.width = '8ch';
  await settle();
  clock.advance(100);
  expect(playbacks[1].time).toBe(600);
});

describe('it splits again when', () => {
  test('a font arrives late', async () => {
    const element = mount('<p style="width: 190px; font: 20px/30px Late, serif">iii iii iii iii iii iii</p>');
    const playbacks = [];
    const onSplit = ({ lines }) => playbacks[playbacks.push(start(lines, { opacity: [0, 1] })) - 1];
    const text = split(element, { by: 'lines', onSplit });
    playbacks[0].pause().seek(400);
    expect(text.lines.length).toBe(1);
    const font = new FontFace(
      'Late',
      'local("DejaVu Sans Mono"), local("Liberation Mono"), local("Menlo"), local("Courier New")',
    );
    document.fonts.add(font);
    await font.load();
    await expect.poll(() => text.lines.length).toBe(2);
    expect(playbacks.at(-1).progress).toBeCloseTo(0.4, 6);
    document.fonts.delete(font);
  });

  test('the size of its font changes within a box of fixed size', async () => {
    const element = mount('<p style="width: 190px; height: 99px; font: 20px monospace">one two six</p>');
    const text = split(element, { by: 'lines' });
    element.style.fontSize = '40px';
    await settle();
    expect(texts(text.lines)).toEqual(['one two', 'six']);
  });

  test('a box that fits its text is given less room, and then more', async () => {
    const element = mount(
      '<div style="display: flex; font: 20px monospace"><p id="it">one two six ten</p></div>',
    );
    const text = split(element, { by: 'lines' });
    for (const [width, count] of [
      ['8ch', 2],
      ['30ch', 1],
    ]) {
      element.parentElement.style.width = width;
      await settle();
      expect(text.lines.length).toBe(count);
    }
  });

  test('a hidden parent is shown', async () => {
    const element = paragraph('one two six ten', 'width: 8ch');
    element.parentElement.hidden = true;
    const text = split(element, { by: ['lines', 'words'] });
    const { words } = text;
    expect(texts(words)).toEqual(['one', 'two', 'six', 'ten']);
    element.parentElement.hidden = false;
    await settle();
    expect(texts(text.lines)).toEqual(['one two', 'six ten']);
    expect(words.every((word) => word.offsetWidth > 20)).toBe(true);
  });

  test('a framework writes, adds, removes or replaces its nodes', async () => {
    const element = paragraph('');
    element.append('one ', 'two');
    const [first, second] = element.childNodes;
    const text = split(element, { by: 'words' });
    for (const [change, words] of [
      [() => (second.data = 'six'), ['one', 'six']],
      [() => element.insertBefore(new Text('big '), second), ['one', 'big', 'six']],
      [() => element.removeChild(first), ['big', 'six']],
      [() => (second.data = ''), ['big']],
      [() => (element.textContent = 'all new'), ['all', 'new']],
    ]) {
      change();
      await Promise.resolve();
      expect(texts(text.words)).toEqual(words);
    }
    element.firstChild.data = 'last';
    text.revert();
    expect(element.innerHTML).toBe('last');
  });
});

test('an onSplit that writes to the target is not called for ever', async () => {
  const element = paragraph();
  const onSplit = vi.fn(() => element.classList.add('ready'));
  split(element, { by: 'words', onSplit });
  await settle();
  expect(onSplit).toHaveBeenCalledOnce();
});

test('a new split ends one over the same text, or around it, or within it', async () => {
  const element = paragraph('one <b>two</b>');
  const html = element.outerHTML;
  const all = [element, element, element.lastChild, [element, element.lastChild]].map((target) =>
    split(target, { by: 'words' }),
  );
  await settle();
  expect(all.map(({ words }) => words[0].isConnected)).toEqual([false, false, false, true]);
  expect(texts(all[3].words)).toEqual(['one', 'two']);
  all[3].revert();
  expect(element.outerHTML).toBe(html);
});

test.each(['stop', 'revert', 'abort'])(
  'after %s it holds nothing, and its playback has ended',
  async (way) => {
    const [element, controller] = [paragraph(), new AbortController()];
    const onSplit = vi.fn(({ words }) => start(words, { opacity: [0, 1] }));
    const text = split(element, { by: 'words', onSplit, signal: controller.signal });
    ({ ...text, abort: () => controller.abort() })[way]();
    element.style.width = '8ch';
    element.append('more');
    document.fonts.dispatchEvent(new Event('loadingdone'));
    await settle();
    expect(onSplit.mock.results.map(({ value }) => value.state)).toEqual(['stopped']);
    expect(text.words[0].isConnected).toBe(way !== 'revert');
  },
);

test('with an aborted signal, or no match, nothing is split', () => {
  const element = paragraph();
  expect(split(element, { by: 'words', signal: AbortSignal.abort() }).words).toEqual([]);
  expect([element.children.length, split('.missing', { by: 'words' }).words]).toEqual([0, []]);
});

test.each([
  [undefined, /by must be one of lines, words, chars, but is undefined/],
  [{ by: 'letters' }, /but is 'letters'/],
  [{ by: [] }, /by must be one of/],
  [{ by: 'words', type: 'chars' }, /an option of splitText\(\) .* 'type'/],
  [{ by: 'words', mask: 'lines' }, /mask must be one of words/],
  [{ by: 'words', onSplit: 1 }, /onSplit must be a function/],
  [{ by: 'words', signal: {} }, /signal must be an AbortSignal/],
  [{ by: 'words', onSplit: () => JSON.parse('') }, SyntaxError],
])('the options %j throw, and leave the text alone', (options, error) => {
  const element = paragraph();
  expect(() => splitText(element, options)).toThrow(error);
  expect(element.innerHTML).toBe('one two six ten');
});

test.each([
  ['its target', '<b class="it" id="it">one two</b>'],
  ['an element within', '<b id="it">one <i class="it">two</i></b>'],
])('a gradient that %s clips to the text moves to the pieces, and comes back', async (_, html) => {
  const rule = '.it { background: linear-gradient(red, blue); background-clip: text; color: transparent }';
  const element = mount(`<style>${rule}</style><p style="font: 20px monospace">${html}</p>`);
  const [before, painted] = [element.outerHTML, document.querySelector('.it')!];
  const gradient = css(painted, 'background-image');
  const result = split(element, { by: 'chars' });
  for (const size of ['20px', '30px']) {
    element.parentElement.style.fontSize = size;
    await settle();
    expect([css(painted, 'background-image'), css(result.chars[4], 'background-image')]).toEqual([
      'none',
      gradient,
    ]);
  }
  result.revert();
  expect(element.outerHTML).toBe(before);
});

const boxesOf = (pieces) => pieces.flatMap((piece) => Object.values(piece.getBoundingClientRect().toJSON()));

/** Checks that a split's words are where a new split puts them. */
function expectFresh(element, { words }) {
  const boxes = boxesOf(words);
  expectNear(boxes, boxesOf(split(element, { by: 'words' }).words), 0.5);
}

describe('around the target', () => {
  const GRADIENT =
    '#it { background: linear-gradient(var(--ink, red), blue); background-clip: text; color: transparent }';

  test.each([
    ['a class', (parent) => parent.classList.add('dark')],
    ['an attribute', (parent) => (parent.dataset.theme = 'dark')],
    ['a variable on the root', () => document.documentElement.style.setProperty('--ink', 'lime')],
  ])('%s gives a gradient its theme', async (_, change) => {
    onTestFinished(() => void document.documentElement.style.removeProperty('--ink'));
    const element = page(`${GRADIENT} .dark, [data-theme] { --ink: lime }`, '<p id="it">one</p>');
    const text = split(element, { by: 'words' });
    await settle();
    change(element.parentElement);
    await settle();
    expect(css(text.words[0].firstChild, 'background-image')).toContain('rgb(0, 255, 0)');
    expect(css(element, 'background-image')).toBe('none');
  });

  test.runIf(isChromium)('the colour scheme gives a gradient its theme', async () => {
    const devTools = (await import('vitest/browser')).cdp();
    const prefer = (value) =>
      devTools.send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] });
    onTestFinished(() => prefer(''));
    const rules = `${GRADIENT} @media (prefers-color-scheme: dark) { #it { --ink: lime } }`;
    const text = split(page(rules, '<p id="it">one</p>'), { by: 'words' });
    await settle();
    await prefer('dark');
    await expect.poll(() => css(text.words[0].firstChild, 'background-image')).toContain('rgb(0, 255, 0)');
  });

  test('a class restyles an element within, and one that changes nothing calls for no split', async () => {
    const element = page(
      `${GRADIENT} .old b { text-decoration: line-through }`,
      '<p id="it">one <b>two</b></p>',
    );
    const onSplit = vi.fn();
    const text = split(element, { by: 'words', onSplit });
    for (const [name, line, count] of [
      ['other', 'none', 1],
      ['old', 'line-through', 2],
    ]) {
      element.parentElement.className = name;
      await settle();
      expect([css(text.words[1].firstChild, 'text-decoration-line'), onSplit.mock.calls.length]).toEqual([
        line,
        count,
      ]);
    }
  });

  test.each([
    ['text', (before) => (before.firstChild.data = '123')],
    ['a box', (before) => (before.style.width = '3ch')],
  ])('%s that grows before an inline target gives it new breaks', async (_, change) => {
    const block = paragraph('<i style="display: inline-block">1</i> <span>one two seven ten six</span>');
    const text = split(block.lastChild, { by: ['lines', 'words'] });
    await settle();
    expect(texts(text.lines)).toEqual(['one two seven', 'ten six']);
    change(block.firstChild);
    await settle();
    expect(texts(text.lines)).toEqual(['one two', 'seven ten six']);
    expectFresh(block.lastChild, text);
  });
});

test('elements within keep what their place among their siblings gave them', async () => {
  const element = page(
    '#it > :last-child { color: red } #it b:first-child { color: lime } .dark #it b:first-child { color: blue }',
    '<p id="it">one <b>two</b> and <i>six</i></p>',
  );
  const html = element.outerHTML;
  const onSplit = vi.fn(() => void element.parentElement.classList.toggle('odd'));
  const text = split(element, { by: 'words', onSplit });
  const colors = () => text.words.map((word) => css(word.firstChild, 'color'));
  await settle();
  expect(colors()).toEqual(['rgb(0, 0, 0)', 'rgb(0, 255, 0)', 'rgb(0, 0, 0)', 'rgb(255, 0, 0)']);
  element.parentElement.classList.add('dark');
  await settle();
  await settle();
  expect([colors()[1], onSplit.mock.calls.length]).toEqual(['rgb(0, 0, 255)', 2]);
  text.revert();
  expect(element.outerHTML).toBe(html);
});

test('such elements cause no split when nothing has changed, and keep what is set on them', async () => {
  const element = page(
    '#it > :first-child { color: red; margin-left: 4px }',
    '<p id="it">one <b>two</b></p>',
  );
  const onSplit = vi.fn();
  const text = split(element, { by: 'words', onSplit });
  await settle();
  element.parentElement.classList.add('scrolled');
  await settle();
  await settle();
  const bold = element.querySelector('b');
  expect([css(bold, 'color'), onSplit.mock.calls.length]).toEqual(['rgb(255, 0, 0)', 1]);
  bold.style.marginLeft = '20px';
  text.revert();
  expect(bold.style.cssText).toBe('margin-left: 20px;');
});

test.each(CLOCKS)(
  'a container that animateLayout widens ends with its pieces in place, on %s',
  async (_, clock) => {
    const element = mount('<div style="width: 200px"><h2>One two</h2><p>Six <b>ten</b></p></div>');
    const text = split(element, { by: 'words' });
    await settle();
    const playback = animateLayout(element, () => (element.style.width = '400px'), {
      duration: 1e6,
      ...clock(),
    });
    await settle();
    playback.finish();
    await settle();
    expect(texts(text.words)).toEqual(['One', 'two', 'Six', 'ten']);
    expectFresh(element, text);
  },
);

describe('with scrolling in onSplit', () => {
  const fade = (lines) => tween(lines, { opacity: [0, 1] }, SECOND);
  const opacities = ({ lines }) => lines.map((line) => numberOf(line, 'opacity'));

  test.each([
    ['scroll', '', (element, lines) => scroll(fade(lines), { subject: element })],
    ['inView', '', (element, lines) => inView(element, () => fade(lines), { once: false })],
    [
      'inView over a flex target',
      'display: flex',
      (element, lines) => inView(element, () => fade(lines), { once: false }),
    ],
    ['inView over the lines', '', (_, lines) => inView(lines, fade, { once: false })],
  ])('%s raises no error at a new width', async (_, style, follow) => {
    const [element, errors] = [paragraph(undefined, style), []];
    const onError = (event) => errors.push(event.message);
    addEventListener('error', onError);
    onTestFinished(() => removeEventListener('error', onError));
    const text = split(element, { by: 'lines', onSplit: ({ lines }) => follow(element, lines) });
    for (const width of ['8ch', '20ch', '4ch']) {
      await settle();
      element.style.width = width;
    }
    await settle();
    expect([text.lines.length, errors]).toEqual([4, []]);
  });

  test.each([
    ['the target', (element, lines, options) => inView(element, () => fade(lines), options)],
    ['each line', (_, lines, options) => inView(lines, fade, options)],
    [
      'the target, both ways',
      (element, lines, options) => inView(element, () => fade(lines), { ...options, once: false }),
    ],
  ])('an inView of %s goes on from where it was, and enters once', async (_, follow) => {
    const [element, clock, onEnter] = [paragraph(), createClock(), vi.fn()];
    setDefaultClock(clock);
    onTestFinished(() => setDefaultClock());
    const text = split(element, { by: 'lines', onSplit: ({ lines }) => follow(element, lines, { onEnter }) });
    await settle();
    clock.advance(400);
    element.style.width = '8ch';
    await settle();
    expectNear(opacities(text), [0.4, 0.4]);
    clock.advance(600);
    expectNear(opacities(text), [1, 1]);
    element.style.width = '4ch';
    await settle();
    expect([opacities(text), onEnter.mock.calls.length, clock.active]).toEqual([[1, 1, 1, 1], 1, false]);
  });

  test('an inView that has yet to play still waits, and one that has played still turns back', async () => {
    const [element, clock] = [paragraph(undefined, 'margin: 3000px 0'), createClock()];
    setDefaultClock(clock);
    onTestFinished(() => (setDefaultClock(), scrollTo(0, 0)));
    const onSplit = ({ lines }) => inView(element, () => fade(lines), { once: false });
    const text = split(element, { by: 'lines', onSplit });
    for (const [width, top, shown] of [
      ['8ch', 0, [0, 0]],
      ['8ch', 2950, [1, 1]],
      ['20ch', 2950, [1]],
      ['20ch', 0, [0]],
    ]) {
      element.style.width = width;
      scrollTo(0, top);
      await settle().then(settle);
      clock.advance(1000);
      expect(opacities(text)).toEqual(shown);
    }
  });
});
