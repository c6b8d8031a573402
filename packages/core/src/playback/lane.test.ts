import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportedErrors, stage } from '../../test/stage.js';
import { easeOutBack, spring, timeline } from '../index.js';

const start = fc.record({
  target: fc.nat(2),
  props: fc.constantFrom(
    { x: 40 },
    { x: -7, y: 9 },
    { size: 3, y: -2 },
    { x: [5, 15] },
    { size: [null, 8, 1] },
  ),
  options: fc.record({
    duration: fc.nat(500),
    delay: fc.constantFrom(0, 0, 120),
    repeat: fc.constantFrom(0, 0, 2, Infinity),
    repeatDelay: fc.constantFrom(0, 30),
    yoyo: fc.boolean(),
    ease: fc.constantFrom(easeOutBack, spring()),
  }),
  listens: fc.boolean(),
});
const control = fc.record({
  playback: fc.nat(),
  action: fc.constantFrom('play', 'pause', 'reverse', 'finish', 'stop', 'revert', 'seek', 'rate'),
  amount: fc.nat(400),
});

// Timelines never enter the lane, so a timeline of one tween shows what the lane must do.
it('plays a tween in the lane exactly as it plays outside it', async () => {
  const property = fc.property(
    fc.array(fc.oneof(start, control, fc.nat(200), fc.nat(200)), { maxLength: 40, size: 'max' }),
    (steps) => {
      const run = (inTimeline: boolean) => {
        const { animate, tween, play, clock } = stage();
        const targets = [0, 1, 2].map((x) => ({ x, y: 0.5, size: 1 }));
        const playbacks: any[] = [];
        let completions = 0;
        return steps.map((step) => {
          if (typeof step === 'number') clock.advance(step);
          else if ('props' in step) {
            const events = step.listens ? { onComplete: () => completions++ } : {};
            const target = targets[step.target];
            playbacks.push(
              inTimeline
                ? play(timeline().add(tween(target, step.props, step.options)), events)
                : animate(target, step.props, { ...step.options, ...events }),
            );
          } else if (playbacks.length) {
            const playback = playbacks[step.playback % playbacks.length];
            if (step.action === 'rate') playback.rate = (step.amount % 4) - 1;
            else playback[step.action](step.amount);
          }
          const values = targets.flatMap(Object.values).map((value) => Math.round(value * 1e3) + 0);
          return [values, playbacks.map(({ state, time }) => [state, time]), completions, clock.active];
        });
      };
      expect(run(false)).toEqual(run(true));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 1000 });
});

it('writes fields of any name, however many names there are', () => {
  const { animate, clock } = stage();
  const fields = (value: number) =>
    Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`field${i}`, value * i]));
  const target = fields(0);
  const playback = animate(target, fields(4));
  clock.advance(250);
  expect(target).toEqual(fields(1));
  playback.seek(500);
  expect(target).toEqual(fields(2));
});

it('goes on with the other rows when a setter throws or stops playbacks', () => {
  const { animate, clock } = stage();
  const errors = reportedErrors();
  const withSetter = (act: () => void) => ({
    get x() {
      return 0;
    },
    set x(x) {
      if (x) act();
    },
    y: 0,
  });
  const stopped = withSetter(() => playbacks[1].stop());
  const last = { x: 0, y: 0 };
  const playbacks = [
    withSetter(() => {
      throw new Error('mine');
    }),
    stopped,
    last,
  ].map((target) => animate(target, { x: 10, y: 10 }));
  clock.advance(100);
  expect(playbacks.map(({ state }) => state)).toEqual(['stopped', 'stopped', 'running']);
  expect([stopped.y, last, errors]).toEqual([0, { x: 1, y: 1 }, [new Error('mine')]]);
});

it('keeps every row through repacking, however many there are and however long', () => {
  const { animate, clock } = stage();
  const groups = Array.from({ length: 900 }, (_, i) =>
    Array.from({ length: i % 300 === 7 ? 800 : 1 }, () => ({ x: i })),
  );
  const playbacks = groups.map((group) => animate(group.length > 1 ? group : group[0], { x: 5000 }));
  const shares = groups.map(() => 1);
  for (const step of [1, 2, 3]) {
    clock.advance(250);
    playbacks.forEach((playback, i) => {
      if (playback.state !== 'running' || i % (3 * step) === 1) return;
      playback.stop();
      shares[i] = step / 4;
    });
  }
  clock.advance(250);
  expect(groups).toEqual(groups.map((group, i) => group.map(() => ({ x: i + (5000 - i) * shares[i] }))));
  expect(clock.active).toBe(false);
});

it('lets a tween that ended untouched be awaited, replayed and reverted, after its page is long gone', async () => {
  const { animate, clock } = stage();
  const targets = Array.from({ length: 500 }, (_, x) => ({ x, size: 1 }));
  const log: number[] = [];
  const playbacks = targets.map((target, i) =>
    animate(
      target,
      { x: 1000, size: 3 },
      { delay: 100, onComplete: i % 250 ? undefined : () => log.push(targets[499].x) },
    ),
  );
  const early = playbacks[7].finished;
  clock.advance(1100);
  for (let i = 0; i < 500; i++) animate({ y: -1 }, { y: -2 });
  clock.advance(1000);
  expect([await early, await playbacks[8], playbacks[9].time, log]).toEqual([
    'finished',
    'finished',
    1100,
    [1000, 1000],
  ]);
  playbacks[100].revert();
  playbacks[250].play();
  clock.advance(600);
  expect([targets[100], targets[250]]).toEqual([
    { x: 100, size: 1 },
    { x: 625, size: 2 },
  ]);
  clock.advance(500);
  expect(log.length).toBe(3);
});
