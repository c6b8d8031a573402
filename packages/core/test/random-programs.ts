import * as fc from 'fast-check';

/** Programs act at whole frames of this many milliseconds, which is what fake timers give. */
export const FRAME = 16;
export const TARGETS = 3;
export const KEYS = ['x', 'y'];

// Most times fall on frames, where starts, ends and controls coincide.
const time = (max: number) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.nat(max / 32).map((steps) => 32 * steps) },
    { weight: 1, arbitrary: fc.nat(max) },
  );
const often = <Value>(usual: Value, other: fc.Arbitrary<Value>) => fc.oneof(fc.constant(usual), other);
const seldom = <Value>(usual: Value, other: fc.Arbitrary<Value>) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: other });
const amount = fc.integer({ min: -100, max: 100 });
const value = fc.oneof(
  amount,
  amount,
  fc.constant('+=10'),
  fc.array(fc.option(amount), { minLength: 2, maxLength: 3 }),
);
const repeats = {
  repeat: seldom(0, fc.constantFrom(1, 2)),
  repeatDelay: seldom(0, time(64)),
  yoyo: fc.boolean(),
};

const tween = fc.record({
  targets: fc.constantFrom([0], [0], [1], [0, 1], [2, 1, 0]),
  props: fc.oneof(
    fc.record({ x: value }),
    fc.record({ x: value }),
    fc.record({ y: value }),
    fc.record({ x: value, y: value }),
  ),
  ease: fc.constantFrom('linear', 'easeOutBack', 'easeInOutSine', 'spring'),
  stagger: often(0, time(96)),
  timing: fc.record({ duration: time(320), delay: often(0, time(256)), ...repeats }),
});
const call = fc.record({ call: fc.constantFrom('log', 'log', 'pause', 'stop') });
const timeline = fc.record({
  timing: fc.record({ delay: seldom(0, time(128)), ...repeats }),
  entries: fc.array(fc.tuple(fc.oneof(tween, tween, call), often(undefined, time(256))), {
    minLength: 1,
    maxLength: 3,
  }),
});

const start = fc.record({
  start: fc.oneof(tween, tween, timeline),
  paused: seldom(false, fc.constant(true)),
  overwrite: seldom(false, fc.constant(true)),
  listens: fc.constantFrom([], [], ['onComplete'], ['onStart', 'onRepeat', 'onComplete']),
});
const CONTROLS = [
  'play',
  'pause',
  'reverse',
  'reverse',
  'finish',
  'stop',
  'revert',
  'seek',
  'rate',
  'forward',
  'backward',
];
const control = fc.record({
  control: fc.constantFrom(...CONTROLS),
  playback: fc.nat(20),
  time: time(512),
  rate: fc.constantFrom(1, 2, 0.5, -1, -2, 0),
});
const stopTweens = fc.record({ stopTweens: fc.nat(TARGETS - 1) });
const wait = fc.record({
  frames: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 24 })),
  /** Shares of the wait at which a driven clock may cut it into steps. */
  cuts: fc.array(
    fc.nat(12).map((twelfths) => twelfths / 12),
    { maxLength: 4 },
  ),
});

/** Random programs of tweens, timelines, controls and waits, on few properties. */
export const programs: fc.Arbitrary<any[]> = fc.array(
  fc.oneof(...[start, control, wait].map((arbitrary) => ({ weight: 10, arbitrary })), {
    weight: 1,
    arbitrary: stopTweens,
  }),
  { minLength: 4, maxLength: 20, size: 'max' },
);

/** Where a program runs. */
export interface Venue {
  /** `@ease/core`, with the `animate`, `tween` and `stopTweens` of the package under test. */
  readonly ease: any;
  readonly clock?: unknown;
  readonly targets: readonly object[];
  /** What each of the targets' keys shows. */
  read(): number[];
  wait(milliseconds: number, cuts: readonly number[]): unknown;
}

/** Has a driven clock wait in one step, or in steps cut as the program says. */
export function stepper(clock: { advance(time: number): void }, isCut: boolean): Venue['wait'] {
  return (milliseconds, cuts) => {
    let done = 0;
    for (const share of [...(isCut ? cuts : []), 1].toSorted((a, b) => a - b)) {
      clock.advance(share * milliseconds - done);
      done = share * milliseconds;
    }
  };
}

function startIn(
  { ease, clock, targets }: Venue,
  { start: plan, paused, overwrite, listens }: any,
  log: string[],
) {
  const argumentsOf = ({
    targets: chosen,
    props,
    ease: name,
    stagger,
    timing,
  }: any): [unknown, unknown, object] => [
    chosen.length > 1 ? chosen.map((index: number) => targets[index]) : targets[chosen[0]],
    props,
    {
      ...timing,
      ease: name === 'spring' ? ease.spring({ bounce: 0.3 }) : name,
      delay: stagger ? (index: number) => timing.delay + stagger * index : timing.delay,
    },
  ];
  const options: any = { clock, paused, ...(overwrite && { overwrite }) };
  for (const name of listens) options[name] = () => log.push(name);
  if (!plan.entries) {
    const [chosen, props, timing] = argumentsOf(plan);
    return ease.animate(chosen, props, { ...timing, ...options });
  }
  let playback: any;
  const clip = ease.timeline(plan.timing);
  for (const [entry, at] of plan.entries) {
    if (entry.call) clip.call(() => (log.push(entry.call), playback?.[entry.call]?.()), at);
    else clip.add(ease.tween(...argumentsOf(entry)), at);
  }
  return (playback = ease.play(clip, options));
}

/** Runs a program, and returns all that its user could see after each wait. */
export async function runProgram(program: readonly any[], venue: Venue) {
  const started: { playback: any; log: string[]; outcomes: Map<unknown, string> }[] = [];
  const seen = [];
  for (const step of [...program, { frames: 8, cuts: [0.5] }]) {
    if (step.start) {
      const log: string[] = [];
      started.push({ playback: startIn(venue, step, log), log, outcomes: new Map() });
    } else if (step.control && started.length) {
      const { playback } = started[step.playback % started.length];
      if (step.control === 'rate') playback.rate = step.rate;
      else playback[step.control](step.time);
    } else if ('stopTweens' in step) venue.ease.stopTweens(venue.targets[step.stopTweens]);

    for (const { playback, outcomes } of started) {
      const { finished } = playback;
      if (outcomes.has(finished)) continue;
      outcomes.set(finished, 'pending');
      void finished.then((outcome: string) => outcomes.set(finished, outcome));
    }
    if (!step.frames) continue;
    await Promise.resolve();
    await venue.wait(step.frames * FRAME, step.cuts);
    await Promise.resolve();
    seen.push({
      values: venue.read(),
      times: started.map(({ playback }) => playback.time),
      playbacks: started.map(({ playback, log, outcomes }) =>
        [playback.state, log.join(), ...outcomes.values()].join(' '),
      ),
    });
  }
  for (const { playback } of started) playback.stop();
  return seen;
}

/** What was seen, as a matcher for another run: the same, with values to this many decimal places. */
export function like(
  seen: Awaited<ReturnType<typeof runProgram>>,
  closeTo: (value: number, digits: number) => unknown,
  digits: number,
) {
  return seen.map(({ values, times, playbacks }) => ({
    values: values.map((each) => closeTo(each, digits)),
    times: times.map((each) => closeTo(each, 5)),
    playbacks,
  }));
}
