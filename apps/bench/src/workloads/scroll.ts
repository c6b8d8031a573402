import { SCROLLED } from '../libraries/library.js';
import { nextFrame, timeToSecondFrame, wait } from '../page/frames.js';
import { check, type Workload } from './workload.js';

/** The runner's: the milliseconds that the main thread has spent on tasks, by DevTools' count. */
declare function taskTime(): Promise<number>;

const COUNT = 300;
const FRAMES = 90;
/** Pixels that the page scrolls in each frame. */
const SPEED = 40;

function addRow(): HTMLElement {
  const row = document.body.appendChild(document.createElement('div'));
  row.style.cssText = 'width: 200px; height: 20px; margin: 10px; background: teal';
  return row;
}

/** Whether a row shows how far it is on its way through the window. */
function isInPlace(row: HTMLElement): boolean {
  const progress = (scrollY + innerHeight - row.offsetTop) / (innerHeight + row.offsetHeight);
  if (progress < 0 || progress > 1) return true;
  const x = row.getBoundingClientRect().x - row.offsetLeft;
  const opacity = +getComputedStyle(row).opacity;
  return (
    Math.abs(x / SCROLLED.x - progress) < 0.02 &&
    Math.abs((1 - opacity) / (1 - SCROLLED.opacity) - progress) < 0.02
  );
}

function passages(title: string, entrants: string[], prepare?: () => void): Workload {
  return {
    title: `${COUNT} elements, each tied to its passage through the window: ${title}`,
    entrants,
    async run(library) {
      prepare?.();
      const tie = await library.scroll!();
      const rows = Array.from({ length: COUNT }, addRow);
      await wait(100);
      const first = await timeToSecondFrame(() => rows.forEach((row) => tie(row)));
      await wait(500);
      const before = await taskTime();
      for (let frame = 1; frame <= FRAMES; frame++) {
        await nextFrame();
        scrollTo(0, frame * SPEED);
      }
      const busy = (await taskTime()) - before;
      await wait(300);
      check(scrollY === FRAMES * SPEED && rows.every(isInPlace), 'not where the scrollbar is');
      return { 'main thread, ms a frame': busy / FRAMES, 'first frame, ms': first };
    },
  };
}

export const scrollWorkloads: Record<string, Workload> = {
  'scroll-native': passages('with scroll timelines', ['Ease', 'GSAP', 'Motion', 'anime.js', 'by hand']),
  'scroll-script': passages('without them', ['Ease', 'GSAP', 'Motion', 'anime.js'], () => {
    for (const name of ['ScrollTimeline', 'ViewTimeline']) Reflect.deleteProperty(window, name);
  }),
};
