import { bezierPath, createClock, linear, type PlayOptions, type TweenOptions } from '@ease/core';
import * as seam from '@ease/core/adapter';
import { expect, test } from 'vitest';

interface Options extends TweenOptions {
  gain?: number;
}
interface AllOptions extends Options, PlayOptions {}
type Box = { value: number };
type Props = { value: seam.PerTarget<seam.Keyframed<number | seam.Relative>, seam.TargetOf<Box[]>> };

const SECOND = { duration: 1000, ease: linear };

const adapterOn = (channel?: seam.Channel<Box, number>): seam.Adapter<Box, Options> => ({
  options: ['gain'],
  targets: (input) => seam.listTargets(input) as Box[],
  bind(binder: seam.Binder<Options>, box, props) {
    binder.add(box, 'value', binder.resolve((props as Props).value), 'value', channel);
  },
});

test('a channel that writes', () => {
  const clock = createClock();
  const log: unknown[] = [];
  const commit = (): void => void log.push('commit');
  const channel: seam.Channel<Box, number> = {
    rivals: ['other'],
    read: ({ holder }) => holder.value,
    write: ({ holder }, value) => void (holder.value = value),
    changed: () => seam.afterWrites(commit),
    restore: ({ holder }) => void (holder.value = -1),
  };
  const boxes = [{ value: 0 }, { value: 10 }];
  const props: Props = { value: '+=10' };
  const options: AllOptions = { ...SECOND, clock, gain: 1 };
  const playback = seam.animateWith(adapterOn(channel), boxes, props, options);
  clock.advance(100);
  clock.advance(400);
  expect([boxes, log]).toEqual([
    [{ value: 5 }, { value: 15 }],
    ['commit', 'commit', 'commit'],
  ]);
  playback.revert();
  expect(boxes[0].value).toBe(-1);
});

test('a channel that hands its track over', async () => {
  const log: unknown[] = [];
  const channel: seam.Channel<Box, number> = {
    batched: true,
    autonomous: true,
    follow(track) {
      const { state, time, rate, realTime }: seam.Playhead = track.playhead!;
      log.push([state, time, rate, realTime]);
    },
    release: (track, time) => void log.push(track.valueAt(time)),
  };
  const box = { value: 0 };
  const playback = seam.animateWith(adapterOn(channel), box, { value: 100 }, SECOND);
  box.value = 50;
  await Promise.resolve();
  expect(log.at(-1)).toEqual(['running', 0, 1, true]);
  playback.pause().seek(500);
  expect(log.at(-1)).toEqual(['paused', 500, 1, true]);
  playback.stop();
  expect(log.at(-1)).toBe(75);
});

test('a track, described for an exporter', () => {
  const clip = seam.tweenWith(adapterOn(), { value: 0 }, { value: [0, 10, 30] }, { ...SECOND, repeat: 2 });
  const [track]: readonly seam.Track[] = seam.tracksOf(clip);
  const timing: seam.Timing = track.timing;
  const rhythm: seam.Rhythm = timing;
  const keyframes: seam.Keyframes = track.keyframes!;
  const cycle: seam.Cycle | undefined = seam.cycleOf(track);
  const pieces: seam.Piece[] = seam.piecesOf(track, 0, 1000);
  const mix: seam.Mix = pieces[1].mix;
  expect([track.key, track.start, track.locate(20).elapsed, timing.ease]).toEqual(['value', 0, 20, linear]);
  expect([
    keyframes.values,
    keyframes.times,
    keyframes.segmentAt(0.75),
    keyframes.progressAt(0.75, 1),
  ]).toEqual([[0, 10, 30], [0, 0.5, 1], 1, 0.5]);
  expect([seam.phaseAt(rhythm, 1250), cycle]).toEqual([0.25, { start: 0, end: 3000, period: 1000 }]);
  expect([pieces.map(({ start, end }) => [start, end]).flat(), mix(0.5)]).toEqual([[0, 500, 500, 1000], 20]);
});

test("core's handling of fields and paths", () => {
  const names: string[] = [];
  const visit: seam.FieldVisitor = (binder, holder, key, value, name) => {
    names.push(name);
    seam.bindField(binder, holder, key, value, name, visit);
  };
  const adapter: seam.Adapter<object> = {
    targets: seam.listTargets,
    bind(binder, target, props) {
      seam.bindFields(binder, target, props, '', visit);
      binder.addCourse(target, 'turn', (progress) => 360 * progress, 'turn');
    },
  };
  const path = bezierPath([0, 1, 2, 3].map((x) => [x, 0]));
  const target = { turn: 0, position: { x: 0, y: 0 } };
  seam.animateWith(adapter, target, { position: path }, { ...SECOND, paused: true }).seek(500);
  expect([seam.isPath(path), names]).toEqual([true, ['position', 'position.x', 'position.y']]);
  expect(target).toEqual({ turn: 180, position: { x: expect.closeTo(1.5), y: 0 } });
});

test('the readers of input', () => {
  expect([seam.resolveEasing('linear')(0.3), seam.unitOf('2em'), seam.checkNumber('n', 1, 0)]).toEqual([
    0.3,
    'em',
    1,
  ]);
  expect(seam.mixNumberStrings('a(0)', 'a(2)', 'text')(0.5)).toBe('a(1)');
  expect(seam.sampleEasing(linear, 0.01).flat()).toEqual([0, 0, 1, 1]);
  expect(() => seam.refuse('gain', 1, 'low')).toThrow(RangeError);
  expect(() => seam.checkChoice('kind', 'c', ['a', 'b'])).toThrow(TypeError);
});
