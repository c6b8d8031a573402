import { describe, test } from 'vitest';
import { MOTIONS } from '../test/oracle.js';
import { CLOCKS, css, expectNear, isWebKit, mount, numbersIn, pixelOf, start } from '../test/page.js';

// Ease moves one of two twins, and the browser the other. They must look the same all the way.

interface Stage {
  /** Ease's twin, and then the browser's. */
  readonly twins: HTMLElement[];
  readonly parent: HTMLElement;
}

function stage(rules: string, inline = ''): Stage {
  const twin = `<div class="twin" style="${inline}">text</div>`;
  const parent = mount(
    `<style>.twin { width: 100px; height: 50px } ${rules}</style>
    <div id="it" style="width: 400px; font-size: 10px">${twin}${twin}</div>`,
  );
  return { twins: [...parent.children], parent };
}

/** Starts a transition, and returns a way to set its time. */
function transition(element: HTMLElement, name: string, to: string): (time: number) => void {
  css(element, name);
  element.style.transition = 'all 1s linear';
  element.style.setProperty(name, to);
  const animations = element.getAnimations();
  if (!animations.length) throw new Error(`No transition of ${name} began`);
  return (time) => {
    for (const each of animations) each.currentTime = time;
  };
}

/** A Web Animation from whatever the element shows. */
const animateTo = (element: HTMLElement, name: string, to: string): Animation =>
  element.animate({ [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]: to }, 1000);

/** WebKit mixes matching lists of `transform` wrongly if the first keyframe is left out, so it is given both. */
function needsBothEnds(name: string, from: string, to: string): boolean {
  const [first, second] = [from, to].map((list) => list.replace(/\(.*?\)/g, ''));
  return isWebKit && name === 'transform' && first !== 'matrix' && (first === second || to === 'none');
}

/** A value as numbers, however the engine writes it, and the size of the box that it leaves. */
function look(element: HTMLElement, name: string): number[] {
  const text = css(element, name).replace('calc(0% + ', '');
  const { width, height } = element.getBoundingClientRect();
  if (/color|fill/.test(name)) return pixelOf(text).map((channel) => channel / 10);
  if (/^(translate|scale|rotate|transform)$/.test(name)) {
    const { x, y } = element.getBoundingClientRect();
    const offset =
      name === 'translate' || name === 'transform' ? [x - element.offsetLeft, y - element.offsetTop] : [];
    return [width, height, ...offset, ...new DOMMatrix(css(element, 'transform')).toFloat64Array()];
  }
  const channels = (color: string) =>
    pixelOf(color)
      .map((channel) => channel / 10)
      .join();
  return [width, height, ...numbersIn(text.replace(/rgba?\(.*?\)/g, channels))];
}

const expectAlike = ({ twins }: Stage, name: string, note: string) =>
  expectNear(look(twins[0], name), look(twins[1], name), 0.25, note);

/** Ways for a page to give an element its start. */
const STARTS: [string, (declaration: string, name: string, from: string) => Stage][] = [
  ['a stylesheet', (declaration) => stage(`.twin { ${declaration} }`)],
  ['the inline style', (declaration) => stage('', declaration)],
  [
    'a variable',
    (declaration, name, from) =>
      stage(`#it { --from: ${from} } .twin { ${declaration}; ${name}: var(--from) }`),
  ],
  [
    'a stylesheet with a transition of its own',
    (declaration) => stage(`.twin { ${declaration}; transition: all 7s }`),
  ],
];

describe.each(CLOCKS)('on %s', (_, on) => {
  describe.each(STARTS)('from %s', (__, make) => {
    test.each(MOTIONS)('%s goes from %s to %s as a transition does', (name, from, to, rule = '') => {
      const scene = make(`${rule}; ${name}: ${from}`, name, from);
      const seek = transition(scene.twins[1], name, to);
      const playback = start(scene.twins[0], { [name]: to }, on());
      for (const time of [10, 300, 710, 990]) {
        playback.seek(time);
        seek(time);
        expectAlike(scene, name, `at ${time}:`);
      }
      playback.finish();
      for (const animation of scene.twins[1].getAnimations()) animation.finish();
      expectAlike(scene, name, 'at the end:');
    });
  });

  test.each(MOTIONS)('%s from %s to %s turns back as a Web Animation does', (name, from, to, rule = '') => {
    const scene = stage(`.twin { ${rule}; ${name}: ${from} }`);
    start(scene.twins[0], { [name]: to }, on()).seek(600);
    if (needsBothEnds(name, from, to))
      scene.twins[1].animate({ transform: [from, to] }, 1000).currentTime = 600 * 0.7;
    else {
      animateTo(scene.twins[1], name, to).currentTime = 600;
      animateTo(scene.twins[1], name, from).currentTime = 300;
    }
    start(scene.twins[0], { [name]: from }, on()).seek(300);
    expectAlike(scene, name, '');
  });

  test.each(MOTIONS)(
    '%s from %s to %s shows as a Web Animation does, though it began hidden',
    (name, from, to, rule = '') => {
      const scene = stage(`.twin { ${rule}; ${name}: ${from} }`);
      scene.parent.hidden = true;
      const playback = start(scene.twins[0], { [name]: to }, on()).seek(100);
      const animation = needsBothEnds(name, from, to)
        ? scene.twins[1].animate({ transform: [from, to] }, 1000)
        : animateTo(scene.twins[1], name, to);
      css(scene.twins[1], name);
      scene.parent.hidden = false;
      playback.seek(400);
      animation.currentTime = 400;
      expectAlike(scene, name, '');
    },
  );

  test.each(MOTIONS.filter(([name]) => /^(color|fill|font|line|letter|text|stroke)/.test(name)))(
    '%s goes from an inherited %s to %s as a transition does',
    (name, from, to) => {
      const scene = stage(`#it { ${name}: ${from} !important }`);
      transition(scene.twins[1], name, to)(400);
      start(scene.twins[0], { [name]: to }, on()).seek(400);
      expectAlike(scene, name, '');
    },
  );
});
