import { beforeEach, expect, test, vi } from 'vitest';
import { box, frame, mount, start } from '../../test/page.js';
import * as mini from '../mini.js';

test.each([
  [{ duration: 300 }, 'Options go in the third argument: animate(target, props, { duration })'],
  [{ ease: (t: number) => t }, 'Options go in the third argument'],
  [{ ease: [0.4, 0, 0.2, 1] }, 'Options go in the third argument'],
  [{ yoyo: true }, 'Options go in the third argument'],
  [{ onComplete: () => expect.unreachable() }, 'Options go in the third argument'],
  [{ autoAlpha: 0 }, `Use opacity: 0, visibility: 'hidden'`],
  [{ autoAlpha: 1 }, `Use opacity: 1, visibility: 'visible'`],
  [{ xPercent: -50 }, `Use x: '-50%'`],
  [{ yPercent: [0, '+=10'] }, `Use y: ['0%', '+=10%']`],
  [{ rotation: 90 }, 'Use rotate: 90'],
  [{ rotationY: '1turn' }, `Use rotateY: '1turn'`],
  [{ translateY: [0, 5] }, 'Use y: [0, 5]'],
  [{ pathLength: [0, 1] }, 'Use ...draw([0, 1])'],
  [{ morphSVG: '#star' }, 'interpolate: mixShape'],
  [{ Opacity: 0 }, 'Did you mean opacity?'],
  [{ opactiy: 0 }, 'Did you mean opacity?'],
  [{ backgroundcolor: 'red' }, 'Did you mean backgroundColor?'],
  [{ colour: 'red' }, 'Did you mean color?'],
  [{ scalex: 2 }, 'Did you mean scaleX?'],
  [{ title: 5 }, 'Use attr: { title: 5 }'],
  [{ wobbliness: 1 }, 'Check the spelling'],
])('the error for %o names the fix, and nothing is written', async (props, fix) => {
  const element = mount('<div title="1"></div>');
  expect(() => start(element, { width: 5, ...props })).toThrow(fix);
  await frame();
  expect([element.getAttribute('style'), element.getAnimations()]).toEqual([null, []]);
});

test.each([
  ['a plain object', () => ({ x: 0 }), `use animate from '@ease/core'`],
  ['a list of them', () => [{ x: 0 }], `use animate from '@ease/core'`],
  ['a mesh', () => ({ isObject3D: true }), `use animate from '@ease/three'`],
  ['a ref', () => ({ current: box() }), 'give its current'],
  ['a style', () => box().style, 'Give the element'],
  ['the window', () => window, 'document.documentElement'],
  ['the document', () => document, 'document.documentElement'],
])('the error for %s as the target names the fix', (_, target, fix) => {
  expect(() => start(target(), { x: 1 })).toThrow(fix);
});

// Each cause is warned of once in a page's life, so the real `warn` would hide all cases but the first.
const warnings = vi.hoisted((): string[] => []);
vi.mock('./warn.js', () => ({ warn: (_: string, message: string) => warnings.push(message) }));
beforeEach(() => void (warnings.length = 0));

const styled = (transform: string): HTMLElement =>
  mount(`<style>#it { width: 80px; height: 40px; transform: ${transform} }</style><div id="it"></div>`);

test.each([
  ['translateX(-100%)', { x: 0 }, 'translate'],
  ['translateY(20px)', { y: '0%', opacity: 1 }, 'translate'],
  ['translate(-50%, 100%)', { x: 0, y: 0 }, 'translate'],
  ['scaleX(0)', { scaleX: 0.7 }, 'scale'],
  ['scale(0)', { scale: [0, 1] }, 'scale'],
  ['scale(0.8)', { scale: 1 }, 'scale'],
  ['rotate(45deg)', { rotate: 0 }, 'rotate'],
])('against transform: %s, %o gets a warning with both fixes', async (transform, props, property) => {
  start(styled(transform), props);
  await frame();
  expect(warnings[0]).toContain(`use the ${property} property instead, or else animate transform`);
});

test.each([
  ['none', { x: 0, scale: 1, rotate: 0 }],
  ['translate(-50%, -50%)', { x: 0, y: 0, scale: 1 }],
  ['translateX(-100%)', { x: '100%' }],
  ['translateX(-100%)', { x: [50, 0] }],
  ['translateX(-100%)', { y: 0 }],
  ['translateY(20px)', { x: 100, y: 0 }],
  ['translateX(-100%)', { x: 0, transform: 'none' }],
  ['scaleX(0)', { scaleY: 2 }],
  ['scale(0.8)', { scale: 1.2 }],
  ['rotate(45deg)', { scale: 1, x: 0 }],
])('against transform: %s, %o is ordinary', async (transform, props) => {
  start(styled(transform), props);
  await frame();
  expect(warnings).toEqual([]);
});

test('going back to rest is ordinary, however often it is asked for', async () => {
  const element = styled('translateX(30px)');
  for (const x of [10, 0, 0]) {
    start(element, { x }).finish();
    await frame();
  }
  expect(warnings).toEqual([]);
});

test.each([
  [{ duration: 0.5 }, ['duration: 500']],
  [{ duration: 2, delay: 0.25 }, ['duration: 2000', 'delay: 250']],
  [{ duration: 1, paused: true }, []],
  [{ duration: 0.01, delay: 1, repeatDelay: Math.SQRT2 }, []],
])('mini, given %o, suggests %o', (options, fixes) => {
  mini.animate(box(), { opacity: 0 }, options).stop();
  expect(warnings.map((warning) => warning.split('write ')[1])).toEqual(fixes);
});

test(`a delayed tween that the browser plays is warned of only if it undoes a later frame's call`, async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const [together, interrupted] = [box(), box()];
  const sequence = start(together, { opacity: 0 }, { delay: 100, duration: 20 });
  start(together, { opacity: 0.5 }, { duration: 50 });
  await sequence;
  expect(warn).not.toHaveBeenCalled();

  const older = start(interrupted, { opacity: 0 }, { delay: 1500, duration: 20 });
  while (older.time < 20) await frame();
  start(interrupted, { opacity: 0.5 }, { duration: 50 });
  await older;
  expect(warn.mock.calls).toEqual([[expect.stringContaining('overwrite: true')]]);
  warn.mockRestore();
});

test.each([
  ['top 80%', 'cover 20vh'],
  ['start end', 'cover 0%'],
  ['bottom bottom', 'entry-crossing 100%'],
  ['bottom center', 'cover calc(100% - 50vh)'],
])(`another library's edge '%s' is given as '%s'`, async (theirs, ours) => {
  const { inView } = await import('../index.js');
  const reveal = (at: string) => inView(document.body, () => undefined, { at });
  expect(() => reveal(theirs)).toThrow(`'${ours}'`);
  reveal(ours).revert();
});
