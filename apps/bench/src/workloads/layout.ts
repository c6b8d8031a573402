import { timeToSecondFrame, wait } from '../page/frames.js';
import { check, type Workload } from './workload.js';

/** The runner's: the milliseconds that the main thread has spent on tasks, by DevTools' count. */
declare function taskTime(): Promise<number>;

const COUNT = 200;
const DURATION = 2500;

const widthOf = (i: number, isAfter: boolean): number => (isAfter ? 70 + (i % 5) * 5 : 50 + (i % 3) * 5);

function addCards(radius: number): [list: HTMLElement, cards: HTMLElement[]] {
  const list = document.body.appendChild(document.createElement('div'));
  list.style.cssText = 'position: relative; display: flex; flex-wrap: wrap; gap: 6px; width: 1200px';
  const cards = Array.from({ length: COUNT }, (_, i) => {
    const card = list.appendChild(document.createElement('div'));
    card.style.cssText = `width: ${widthOf(i, false)}px; height: 36px; background: wheat`;
    if (radius) card.style.borderRadius = `${radius}px`;
    card.innerHTML = `<div style="width: 36px; margin: 6px">${i}</div>`;
    return card;
  });
  return [list, cards];
}

function cardsChange(radius: number, title: string): Workload {
  return {
    title: `${COUNT} cards with a label change order and width: ${title}`,
    entrants: ['Ease', 'GSAP', 'Motion', 'anime.js'],
    async run(library) {
      const [list, cards] = addCards(radius);
      const animateChange = (await library.layout!())(list, cards);
      const widths = (): number[] => cards.map((card) => card.getBoundingClientRect().width);
      await wait(100);
      const first = await timeToSecondFrame(() =>
        animateChange(() => {
          cards.forEach((card, i) => (card.style.width = `${widthOf(i, true)}px`));
          list.append(...cards.map((_, i) => cards[(i * 77 + 13) % COUNT]));
        }, DURATION),
      );
      await wait(300);
      const [taskStart, start] = [await taskTime(), performance.now()];
      await wait(1000);
      const busy = ((await taskTime()) - taskStart) / (performance.now() - start);
      check(
        widths().every((width, i) => width > widthOf(i, false) && width < widthOf(i, true)),
        'not under way',
      );
      check(
        cards.every((card) => Math.abs(card.firstElementChild!.getBoundingClientRect().width - 36) < 0.5),
        'the labels are stretched',
      );
      await wait(DURATION - 1000);
      check(
        widths().every((width, i) => Math.abs(width - widthOf(i, true)) < 0.01),
        'not at the end values',
      );
      return { 'main thread, ms a second': 1000 * busy, 'first frame, ms': first };
    },
  };
}

export const layoutWorkloads: Record<string, Workload> = {
  'layout-square': cardsChange(0, 'square corners'),
  'layout-round': cardsChange(8, 'corners of 8 px, kept round'),
};
