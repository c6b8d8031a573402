import { easeOutBounce } from '@ease/core';
import { CHASE, DOM_END, type DomTiming, SOUGHT_END } from '../libraries/library.js';
import { nextFrame, timeToSecondFrame, wait } from '../page/frames.js';
import { check, near, type Workload } from './workload.js';

/** The runner's: the milliseconds that the main thread has spent on tasks, by DevTools' count. */
declare function taskTime(): Promise<number>;

const COUNT = 300;
const CHASERS = 30;
const FRAMES = 120;
const DURATION = 5000;
const ENTRANTS = ['Ease', 'GSAP', 'Motion', 'anime.js'];

function addBox(i: number): HTMLElement {
  const box = document.body.appendChild(document.createElement('div'));
  box.className = 'box';
  box.style.left = `${(i % 20) * 16}px`;
  box.style.top = `${Math.floor(i / 20) * 16}px`;
  return box;
}

function hasArrived(box: HTMLElement): boolean {
  const { x, y, width } = box.getBoundingClientRect();
  const grown = (width - box.offsetWidth) / 2;
  const misses = [
    x + grown - box.offsetLeft - DOM_END.x,
    y + grown - box.offsetTop - DOM_END.y,
    width - box.offsetWidth * DOM_END.scale,
    +getComputedStyle(box).opacity - DOM_END.opacity,
  ];
  return misses.every((miss) => Math.abs(miss) < 0.01);
}

function elements(timing: DomTiming, title: string): Workload {
  return {
    title: `${COUNT} elements: ${title}`,
    entrants: timing === 'shared' ? [...ENTRANTS, 'by hand'] : ENTRANTS,
    async run(library) {
      const move = await library.dom!();
      const boxes = Array.from({ length: COUNT }, (_, i) => addBox(i));
      await wait(100);
      const first = await timeToSecondFrame(() => boxes.forEach((box) => move(box, timing, DURATION)));
      await wait(700);
      const [taskStart, start] = [await taskTime(), performance.now()];
      // This stretch ends well before the first property does, even where the first frame took a second.
      await wait(1500);
      const busy = ((await taskTime()) - taskStart) / (performance.now() - start);
      check(
        boxes.every((box) => box.getBoundingClientRect().x > box.offsetLeft + 10),
        'not under way',
      );
      await wait(DURATION - 1700);
      check(boxes.every(hasArrived), 'not at the end values');
      return { 'main thread, ms a second': 1000 * busy, 'first frame, ms': first };
    },
  };
}

/** The main thread's milliseconds for each frame in which `act` is called, once the code is warm. */
async function timeFrames(act: (frame: number) => void): Promise<number> {
  let frame = 0;
  const run = async (count: number): Promise<void> => {
    for (const end = frame + count; frame < end; frame++) {
      await nextFrame();
      act(frame);
    }
  };
  await run(FRAMES / 2);
  const before = await taskTime();
  await run(FRAMES);
  return ((await taskTime()) - before) / FRAMES;
}

function isAt(box: HTMLElement, x: number, y: number, tolerance: number): boolean {
  const place = box.getBoundingClientRect();
  return Math.hypot(place.x - box.offsetLeft - x, place.y - box.offsetTop - y) < tolerance;
}

const chase: Workload = {
  title: `${CHASERS} elements: a new goal for x and y in each frame`,
  entrants: ENTRANTS,
  async run(library) {
    const boxes = Array.from({ length: CHASERS }, (_, i) => addBox(i));
    const chasers = boxes.map(await library.chase!());
    const frame = await timeFrames((count) => {
      const angle = count / 30;
      chasers.forEach((moveTo, i) =>
        moveTo(300 + 100 * Math.cos(angle + i), 200 + 100 * Math.sin(angle + i)),
      );
    });
    check(
      boxes.every((box) => isAt(box, 300, 200, 130)),
      'not near the goals',
    );
    for (const moveTo of chasers) moveTo(50, 60);
    await wait(3 * CHASE);
    check(
      boxes.every((box) => isAt(box, 50, 60, 0.01)),
      'not at the last goal',
    );
    return { 'main thread, ms a frame': frame };
  },
};

const seek: Workload = {
  title: `${COUNT} elements: one paused animation of x, y and opacity, sought in each frame`,
  entrants: ENTRANTS,
  async run(library) {
    const boxes = Array.from({ length: COUNT }, (_, i) => addBox(i));
    const seekTo = (await library.seek!())(boxes, DURATION);
    const frame = await timeFrames((count) => seekTo(DURATION * (0.5 + 0.4 * Math.sin(count / 30))));
    seekTo(DURATION / 2);
    await wait(100);
    const isHalfWay = (box: HTMLElement): boolean =>
      isAt(box, SOUGHT_END.x / 2, SOUGHT_END.y / 2, 0.01) &&
      near(+getComputedStyle(box).opacity, (1 + SOUGHT_END.opacity) / 2);
    check(boxes.every(isHalfWay), 'not half-way');
    return { 'main thread, ms a frame': frame };
  },
};

const accuracy: Workload = {
  title: 'A 400 ms bounce over 1000 px, as the browser plays it',
  entrants: ['Ease', 'Motion'],
  async run(library) {
    const box = addBox(0);
    (await library.bounce!())(box, 1000, 400);
    await nextFrame();
    await nextFrame();
    const animations = box.getAnimations();
    check(animations.length > 0, 'no native animation');
    let worst = 0;
    for (let time = 0; time < 400; time += 0.25) {
      for (const animation of animations) {
        animation.pause();
        animation.currentTime = time;
      }
      worst = Math.max(worst, Math.abs(box.getBoundingClientRect().x - 1000 * easeOutBounce(time / 400)));
    }
    return { 'worst error, px': worst };
  },
};

export const domWorkloads: Record<string, Workload> = {
  'dom-shared': elements('shared', 'x, y, scale and opacity together'),
  'dom-apart': elements('apart', 'each timed apart'),
  'dom-timeline': elements('timeline', 'three steps in a timeline'),
  'dom-chase': chase,
  'dom-seek': seek,
  'dom-accuracy': accuracy,
};
