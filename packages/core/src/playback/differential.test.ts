import * as fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import {
  FRAME,
  KEYS,
  like,
  programs,
  runProgram,
  stepper,
  TARGETS,
  type Venue,
} from '../../test/random-programs.js';
import { animateWith, listTargets, tweenWith } from '../adapter.js';
import * as ease from '../index.js';

const SEED = Number(process.env.EASE_SEED ?? 12);
const RUNS = Number(process.env.EASE_RUNS ?? 1500);

const freshTargets = () => Array.from({ length: TARGETS }, (_, x) => ({ x, y: 5 }));

function scripted(): Omit<Venue, 'wait'> {
  const targets = freshTargets();
  return { ease, targets, read: () => targets.flatMap(Object.values) };
}

/** A player that knows only what `follow` last told it, and works the values out from the time, as a browser does. */
function native(): Omit<Venue, 'wait'> {
  const targets: any[] = freshTargets();
  const playing = new Map(
    targets.map((target) => [target, {} as Record<string, (() => number) | undefined>]),
  );
  const channel = {
    autonomous: true,
    follow(track: any) {
      const { time, rate, state, timestamp } = track.playhead;
      const elapsed = () => (state === 'running' ? (performance.now() - timestamp) * rate : 0);
      playing.get(track.holder)![track.key] = () => track.valueAt(Math.max(0, time + elapsed()));
    },
    release(track: any, time: number) {
      playing.get(track.holder)![track.key] = undefined;
      track.holder[track.key] = track.valueAt(time);
    },
    read: ({ holder, key }: any) => playing.get(holder)![key]?.() ?? holder[key],
  };
  const adapter = {
    targets: listTargets,
    bind(binder: any, target: any, props: any) {
      for (const key in props) binder.add(target, key, props[key], key, channel);
    },
  };
  return {
    ease: { ...ease, animate: animateWith.bind(null, adapter), tween: tweenWith.bind(null, adapter) },
    targets,
    read: () => targets.flatMap((holder) => KEYS.map((key) => channel.read({ holder, key }))),
  };
}

function driven(isCut: boolean): Venue {
  const clock = ease.createClock();
  return { ...scripted(), clock, wait: stepper(clock, isCut) };
}

/** Runs on the frame clock, which another playback keeps either busy or asleep. */
async function inVirtualTime(program: any[], venue: Omit<Venue, 'wait'>, delay: number) {
  const other = ease.animate({ x: 0 }, { x: 1 }, { repeat: Infinity, delay });
  vi.advanceTimersByTime(FRAME);
  const wait = async (milliseconds: number) => {
    for (let frames = milliseconds / FRAME; frames > 0; frames--) {
      vi.advanceTimersByTime(FRAME);
      await Promise.resolve();
    }
  };
  try {
    return await runProgram(program, { ...venue, wait });
  } finally {
    other.stop();
    vi.advanceTimersByTime(FRAME);
  }
}

async function compare(run: (program: any[], isBusy: boolean) => Promise<unknown>) {
  const property = fc.asyncProperty(programs, fc.boolean(), async (program, isBusy) => {
    const expected = like(
      await runProgram(program, driven(false)),
      (value, digits) => expect.closeTo(value, digits),
      2,
    );
    expect(await run(program, isBusy)).toEqual(expected);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
}

function useVirtualFrames() {
  vi.useFakeTimers();
  const frames = (callback: (time: number) => void) =>
    setTimeout(() => callback(performance.now()), FRAME - (performance.now() % FRAME));
  vi.stubGlobal('requestAnimationFrame', frames);
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it('gives the same values, states, callbacks and promises however a driven clock cuts the time', () =>
  compare((program) => runProgram(program, driven(true))));

it.each([
  ['written by script', scripted],
  ['handed to a native player', native],
])('gives them on the frame clock too, %s', (_, venueFor) => {
  useVirtualFrames();
  return compare((program, isBusy) => inVirtualTime(program, venueFor(), isBusy ? 0 : 1e9));
});
