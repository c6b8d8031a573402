import * as core from '@ease/core';
import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  FRAME,
  programs,
  runProgram,
  stepper,
  TARGETS,
  type Venue,
} from '../../core/test/random-programs.js';
import { css, frame, mount, numberOf, numbersIn } from '../test/page.js';
import { inVirtualTime, leaveRealTime, readNow, virtualFrame } from '../test/virtual-time.js';
import * as dom from './index.js';

const SEED = 14;
const RUNS = 100;

/** The styles that a program's `x` and `y` stand for. */
interface Styles {
  readonly props: { x: string; y: string };
  readonly start: (index: number) => string;
  readonly read: (element: Element) => number[];
}

const AXES: Styles = {
  props: { x: 'x', y: 'y' },
  start: (index) => `translate: ${index}px 5px`,
  read: (element) => [...numbersIn(css(element, 'translate')), 0, 0].slice(0, 2),
};
const LONGHANDS: Styles = {
  props: { x: 'textIndent', y: 'wordSpacing' },
  start: (index) => `text-indent: ${index}px; word-spacing: 5px`,
  read: (element) => [numberOf(element, 'text-indent'), numberOf(element, 'word-spacing')],
};

const goal = fc.integer({ min: -100, max: 100 });
const ONE_FRAME = { frames: 1, cuts: [0.5] };

/** A new goal in each of some frames, which moves a property to script until it is left alone. */
const chase = fc
  .record({
    targets: fc.constantFrom([0], [1], [0, 1]),
    keys: fc.constantFrom(['x'], ['y'], ['x', 'y']),
    ease: fc.constantFrom('spring', 'easeOutBack'),
    goals: fc.array(goal, { minLength: 3, maxLength: 7 }),
  })
  .map(({ keys, goals, ...tween }) =>
    goals.flatMap((value) => {
      const props = Object.fromEntries(keys.map((key) => [key, value]));
      return [{ start: { ...tween, props, timing: { duration: 480 } }, listens: [] }, ONE_FRAME];
    }),
  );

const scripts = fc
  .tuple(programs, fc.array(fc.tuple(fc.nat(20), chase), { minLength: 1, maxLength: 2 }), fc.boolean())
  .map(([program, chases, looksAtEachFrame]) =>
    chases
      .reduce((steps, [at, more]) => steps.toSpliced(at, 0, ...more), program)
      .flatMap((step) => (step.frames && looksAtEachFrame ? Array(step.frames).fill(ONE_FRAME) : step)),
  );

/** `crowd` is called beside each start. */
function venueFor(styles: Styles, crowd?: () => void) {
  const targets: HTMLElement[] = Array.from({ length: TARGETS }, (_, index) =>
    mount(`<div style="${styles.start(index)}"></div>`),
  );
  const rename = (make: any) => (chosen: unknown, props: object, options: object) => {
    const named = Object.entries(props).map(([key, value]) => [styles.props[key as 'x'], value]);
    crowd?.();
    return make(chosen, Object.fromEntries(named), options);
  };
  const ease = { ...core, ...dom, animate: rename(dom.animate), tween: rename(dom.tween) };
  return { ease, targets, read: () => targets.flatMap(styles.read) };
}

async function runIn(program: any[], venue: Venue) {
  try {
    return await runProgram(program, venue);
  } finally {
    await Promise.resolve();
    for (const target of venue.targets as Element[]) {
      expect(target.getAnimations()).toEqual([]);
      target.parentElement!.remove();
    }
  }
}

function onDrivenClock(program: any[], styles: Styles, isCut: boolean) {
  const clock = core.createClock();
  return runIn(program, { ...venueFor(styles), clock, wait: stepper(clock, isCut) });
}

type Seen = Awaited<ReturnType<typeof runProgram>>;

/** Each value is within 0.1% of the range of the program's values. It may be one of several readings. */
function expectSame(actual: Seen, expected: Seen): void {
  const values = [-100, 100, ...expected.flatMap((seen) => seen.values)];
  const tolerance = 0.001 * (Math.max(...values) - Math.min(...values));
  expect(actual.map(({ playbacks }) => playbacks)).toEqual(expected.map(({ playbacks }) => playbacks));
  expected.forEach((seen, step) => {
    const nearest = seen.values.map((value, i) => {
      const readings = actual[step].values.filter((_, j) => j % seen.values.length === i);
      return readings.some((reading) => Math.abs(reading - value) <= tolerance) ? value : readings[0];
    });
    expect(nearest, `after wait ${step}`).toEqual(seen.values);
    expect(actual[step].times).toEqual(seen.times.map((time) => expect.closeTo(time, 5)));
  });
}

/** Counts how often a moving element passes from the browser to script, and back. */
class Switches {
  toScript = 0;
  toBrowser = 0;
  readonly #last = new WeakMap<Element, { style: string; by?: 'script' | 'browser' }>();

  /** To be called after each frame. Script has it once the style has changed in two frames with no animation. */
  look(element: HTMLElement, styleBefore: string): void {
    const last = this.#last.get(element);
    const style = element.style.cssText;
    const isWritten = style !== styleBefore && styleBefore !== last?.style;
    const by = element.getAnimations().length ? 'browser' : isWritten ? 'script' : last?.by;
    if (last?.by && by !== last.by) this[by === 'script' ? 'toScript' : 'toBrowser']++;
    this.#last.set(element, { style: styleBefore, by });
  }
}

async function onFrameClock(program: any[], styles: Styles, switches: Switches, crowd?: () => void) {
  const venue = venueFor(styles, crowd);
  const { targets } = venue;
  return runIn(program, {
    ...venue,
    // Browsers round times, so at the very moment of a jump a native animation may be on either side of it.
    read: () =>
      [0, 0.003, -0.003].flatMap((offset) =>
        targets.flatMap((target) => readNow(target, () => styles.read(target), offset)),
      ),
    async wait(milliseconds) {
      for (let frames = milliseconds / FRAME; frames > 0; frames--) {
        const before = targets.map(({ style }) => style.cssText);
        await virtualFrame();
        targets.forEach((target, i) => switches.look(target, before[i]));
      }
    },
  });
}

beforeAll(leaveRealTime);

describe.each([
  ['two axes of one property', AXES],
  ['two properties', LONGHANDS],
])('random programs on %s', (_, styles) => {
  let count = 0;
  const check = (numRuns: number, run: (program: any[], isBusy: boolean) => Promise<Seen>) =>
    fc.assert(
      fc.asyncProperty(scripts, fc.boolean(), async (program, isBusy) => {
        // Only a real frame rids the browser of ended animations, each of which slows all that follows.
        if (++count % 4 === 0) await frame();
        expectSame(await run(program, isBusy), await onDrivenClock(program, styles, false));
      }),
      // Shrinking a fault takes minutes in a browser.
      { seed: SEED, numRuns, endOnFailure: true },
    );

  test('give the same values, states, callbacks and promises however a driven clock cuts the time', () =>
    check(RUNS / 4, (program) => onDrivenClock(program, styles, true)));

  test('give them on the frame clock, as they pass between script and the browser', async () => {
    const switches = new Switches();
    await check(RUNS, (program, isBusy) =>
      inVirtualTime(() => onFrameClock(program, styles, switches), isBusy),
    );
    expect(Math.min(switches.toScript, switches.toBrowser)).toBeGreaterThan(RUNS / 5);
  });

  test('give them in a crowd that is handed over a few at a time', async () => {
    const switches = new Switches();
    const crowd = [...mount(`<div>${'<p></p>'.repeat(40)}</div>`).children];
    await check(RUNS / 5, (program, isBusy) =>
      inVirtualTime(async () => {
        const join = () => void dom.animate(crowd, { x: [0, 9] }, { ease: core.spring(), velocity: 9 });
        try {
          return await onFrameClock(program, styles, switches, join);
        } finally {
          dom.stopTweens(crowd);
        }
      }, isBusy),
    );
    expect(switches.toBrowser).toBeGreaterThan(RUNS / 25);
  });
});
