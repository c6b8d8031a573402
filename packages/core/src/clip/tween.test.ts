import { describe, expect, it, vi } from 'vitest';
import { reportedErrors, stage } from '../../test/stage.js';
import { mixColor } from '../color.js';
import * as ease from '../index.js';

describe('values', () => {
  it.each([
    [1.1, 0.1],
    [0, Math.PI],
    [2e42, 335],
  ])('ends a tween from %d exactly on %d', (from, to) => {
    const { animate, clock } = stage();
    const target = { x: from, y: 7 };
    animate(target, { x: to, y: [from, to] }, { ease: ease.easeOutElastic });
    expect(target).toEqual({ x: from, y: from });
    for (let frame = 0; frame < 60; frame++) clock.advance(1000 / 60);
    expect(target).toEqual({ x: to, y: to });
    expect(clock.active).toBe(false);
  });

  it('sets the end at once when the duration is 0', async () => {
    const target = { x: 0 };
    const playback = stage().animate(target, { x: 10 }, { duration: 0 });
    expect(target.x).toBe(10);
    expect(await playback).toBe('finished');
  });

  it('takes 400 ms of easeOutCubic by default', () => {
    const target = { x: 0 };
    expect(ease.animate(target, { x: 8 }, { paused: true }).seek(200).duration).toBe(400);
    expect(target.x).toBe(7);
  });

  it('follows keyframes with times and an easing for each segment', () => {
    const target = { x: 5, y: 0 };
    const playback = stage().animate(
      target,
      { x: [null, 105, 5], y: 10 },
      { times: [0, 0.2, 1], ease: ['linear', 'easeInQuad'] },
    );
    playback.seek(100);
    expect(target).toEqual({ x: 55, y: 1 });
    playback.seek(600);
    expect(target.x).toBeCloseTo(80, 10);
  });

  it('holds outside the first and last of the times, and jumps between equal ones', () => {
    const { at } = ease.transition([0, 10, 20, 30], {
      duration: 100,
      ease: 'linear',
      times: [0.25, 0.5, 0.5, 0.75],
    });
    expect([10, 37.5, 50, 90].map(at)).toEqual([0, 5, 20, 30]);
  });

  it('gives a natural duration to each segment, unless a duration stretches it', () => {
    const glide = ease.trapezoid({ accel: 100, glide: 200 });
    expect(ease.tween({ x: 0 }, { x: [0, 1, 2] }, { ease: glide }).duration).toBe(600);
    expect(ease.tween({ x: 0 }, { x: [0, 1, 2] }, { ease: glide, duration: 50 }).duration).toBe(50);
    const mixed = ease.transition([0, 1, 2], { ease: [glide, ease.trapezoid({ glide: 700 })] });
    expect([mixed.duration, mixed.at(300)]).toEqual([1000, 1]);
  });

  it('reads relative and function values', () => {
    const { animate, clock } = stage();
    const targets = [0, 1].map((x) => ({ x, y: 10, width: '10px' }));
    animate(targets, {
      x: (i: number, count: number, target: any) => i + count + target.y,
      y: '-=4',
      width: '+=5px',
    });
    clock.finishAll();
    expect(targets).toEqual([
      { x: 12, y: 6, width: '15px' },
      { x: 13, y: 6, width: '15px' },
    ]);
  });

  it('writes nested objects, arrays and typed arrays in place', () => {
    const { animate, clock } = stage();
    const target = {
      a: { b: { c: 0 } },
      list: [0, 0],
      typed: new Float32Array(2),
      v: { x: 0, y: 0 },
      rows: [{ n: 0 }],
    };
    const { list } = target;
    animate(target, {
      a: { b: { c: 2 } },
      list: [
        [2, 2],
        [4, 6],
      ],
      typed: new Float32Array([2, 4]),
      v: [2, 8],
      rows: [{ n: 4 }],
    });
    clock.advance(500);
    expect(target).toEqual({
      a: { b: { c: 1 } },
      list: [3, 4],
      typed: new Float32Array([1, 2]),
      v: { x: 1, y: 4 },
      rows: [{ n: 2 }],
    });
    expect(target.list).toBe(list);
  });

  it('takes an array of numbers, or an object that iterates over numbers, as one target', () => {
    const { animate, clock } = stage();
    const list = [0, 0];
    const vector = {
      x: 0,
      y: 0,
      *[Symbol.iterator]() {
        yield this.x;
        yield this.y;
      },
    };
    animate(list, [2, 4]);
    animate(vector, [{ x: 4 }, { x: 8 }]);
    clock.advance(500);
    expect([list, [...vector]]).toEqual([
      [1, 2],
      [6, 0],
    ]);
  });

  it('goes along a path at constant speed', () => {
    const target = { position: { x: 9, y: 9 } };
    const path = ease.bezierPath([
      [0, 0],
      [0, 0],
      [0, 0],
      [30, 40],
    ]);
    const playback = stage().animate(target, { position: path }).seek(500);
    expect(target.position.x).toBeCloseTo(15, 1);
    expect(target.position.y).toBeCloseTo(20, 1);
    playback.finish();
    expect(target.position).toEqual({ x: 30, y: 40 });
  });

  it.each([
    ['translate(1e-7px, 1em)', 'translate(3e-7px, 3em)', 'translate(2e-7px, 2em)'],
    ['M10-4', 'M10+4', 'M10 0'],
    ['0 0 2px #012345', '0 0 4px #012345', '0 0 3px #012345'],
    ['.5s', '1.5s', '1s'],
  ])('mixes the numbers in %s', (from, to, half) => {
    const { at } = ease.transition([from, to], { duration: 2, ease: 'linear' });
    expect([0, 1, 2].map(at)).toEqual([from, half, to]);
  });

  it('mixes other values through interpolate, and numbers without it', () => {
    const { animate, clock } = stage();
    const target = { color: 'red', x: 0, day: new Date(0) };
    animate(target, { color: 'blue', x: 2 }, { interpolate: mixColor });
    animate(
      target,
      { day: new Date(100) },
      { interpolate: (a: Date, b: Date) => (t: number) => new Date(+a + (+b - +a) * t) },
    );
    clock.advance(500);
    expect(target).toEqual({ color: mixColor('red', 'blue')(0.5), x: 1, day: new Date(50) });
    clock.advance(500);
    expect(target.color).toBe('blue');
  });

  it('calls the easing once a frame for all the props of a tween', () => {
    const { animate, clock } = stage();
    const easing = vi.fn((t: number) => t);
    animate({ x: 0, y: 0, z: 0 }, { x: 1, y: 1, z: 1 }, { ease: easing });
    animate({ a: '0px', b: '0px' }, { a: '1px', b: '1px' }, { ease: easing });
    easing.mockClear();
    clock.advance(10);
    expect(easing).toHaveBeenCalledTimes(2);
  });

  it('lets the last of two targets that share an object decide', () => {
    const { animate, clock } = stage();
    const shared = { n: 0 };
    const playback = animate([{ shared }, { shared }], { shared: { n: (i: number) => 10 * (i + 1) } });
    clock.advance(500);
    expect([shared.n, playback.state]).toEqual([10, 'running']);
  });
});

describe('timing', () => {
  it('runs a yoyo back through the same values', () => {
    const target = { x: 0 };
    const playback = stage().animate(target, { x: 10 }, { repeat: 1, yoyo: true });
    for (const [time, x] of [
      [990, 9.9],
      [1010, 9.9],
      [1030, 9.7],
    ]) {
      playback.seek(time);
      expect(target.x).toBeCloseTo(x, 10);
    }
  });

  it('keeps the phases of endless loops over a long jump', () => {
    const { animate, clock } = stage();
    const targets = [{ x: 0 }, { x: 0 }];
    targets.forEach((target, i) => animate(target, { x: 1 }, { repeat: Infinity, delay: 250 * i }));
    clock.advance(10_400);
    expect(targets).toEqual([{ x: 0.4 }, { x: 0.15 }]);
  });

  it('holds the end of a play during repeatDelay, and starts part-way on a negative delay', () => {
    const motion = ease.transition([0, 10], {
      duration: 100,
      ease: 'linear',
      repeat: 1,
      repeatDelay: 50,
      delay: -20,
    });
    expect(motion.duration).toBe(230);
    expect([0, 100, 129, 130, 180, 999].map(motion.at)).toEqual([2, 10, 10, 0, 5, 10]);
  });

  it.each([{ ease: ease.spike(ease.linear) }, { repeat: 1, yoyo: true }])(
    'ends where it began with %o, and the next tween starts there',
    (options) => {
      const { tween, play } = stage();
      const target = { x: 1 };
      const there = tween(target, { x: 1.2 }, options);
      const playback = play(
        ease
          .timeline()
          .add(there)
          .add(tween(target, { x: 3 }), '+=100'),
      );
      playback.seek(there.duration + 50);
      expect(target.x).toBe(1);
      playback.seek(there.duration + 600);
      expect(target.x).toBe(2);
    },
  );

  it('shows the first keyframe during the delay, and counts stagger in the duration', () => {
    const { animate, clock } = stage();
    const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
    expect(animate(targets, { x: [10, 20] }, { delay: ease.stagger(500) }).duration).toBe(2000);
    clock.advance(750);
    expect(targets.map(({ x }) => x)).toEqual([17.5, 12.5, 10]);
  });

  it.each([
    [{}, [0, 10, 20, 30]],
    [{ from: 'last' }, [30, 20, 10, 0]],
    [{ from: 'center' }, [15, 5, 5, 15]],
    [{ from: 1 }, [10, 0, 10, 20]],
    [{ grid: [2, 2] }, [0, 10, 10, 10 * Math.SQRT2]],
    [{ grid: [2, 2], from: 1 }, [10, 0, 10 * Math.SQRT2, 10]],
    [{ ease: 'easeInQuad' }, [0, 10 / 3, 40 / 3, 30]],
  ])('staggers with %o', (options: any, delays) => {
    const delay = ease.stagger(10, options);
    delays.forEach((expected, i) => expect(delay(i, 4)).toBeCloseTo(expected, 10));
  });

  it('asks a delay function once, so the duration of a clip holds', () => {
    let next = 0;
    const clip = stage().tween({ x: 0 }, { x: 1 }, { delay: () => (next += 100) });
    expect(ease.play(clip, { paused: true }).duration).toBe(clip.duration);
  });
});

describe('bad input', () => {
  const cyclic: any = { x: 0 };
  cyclic.self = cyclic;
  it.each([
    [{}, { ease: 'easeOutCubc' }, /easeOutCubic/],
    [{}, { ease: ease.bounce }, /bounce\(\)/],
    [{}, { duration: '1s' }, /duration must be a finite number.*'1s'/],
    [{}, { duration: -1 }, /duration.*-1/],
    [{}, { repeat: 1.5 }, /repeat.*1\.5/],
    [{}, { delay: NaN }, /delay.*NaN/],
    [{}, { easing: 'linear' }, /'easing' .* Use ease: 'linear'/],
    [{}, { onComplete: 1 }, /onComplete must be a function/],
    [{}, { clock: {} }, /createClock/],
    [{}, { velocity: { q: 1 } }, /velocity.*'q'/],
    [{}, { velocity: 'fast' }, /velocity.*'fast'/],
    [{}, { times: [0, 0.5, 1] }, /times must be an array of 2/],
    [{ y: [0, 1, 2] }, { times: [0, 1, 0.5] }, /rising/],
    [{ y: [0, 1, 2] }, { ease: ['linear'] }, /ease must be .* array of 2/],
    [{ y: NaN }, {}, /y must be a finite number, but is NaN/],
    [{ y: undefined }, {}, /y must be .*undefined/],
    [{ y: '10px' }, {}, /y must be a finite number, but is '10px'/],
    [{ date: new Date(1) }, {}, /date must be .*interpolate/],
    [{ width: 20 }, {}, /the current width must be a finite number to go to 20, but is '1px'/],
    [{ text: 'a(1e999)' }, {}, /a number in text must be a finite number/],
    [{ y: [] }, {}, /y must be a value/],
    [{ y: '+=many' }, {}, /relative/],
    [{ q: 1 }, {}, /has no q/],
    [{ list: [1, 2, 3] }, {}, /list must be an array or path of 2/],
    [{ list: 1 }, {}, /list must be an object/],
    [{ color: '#00f' }, {}, /color.*mixColor/],
    [{ color: 'rgb(0, 0, 9)' }, {}, /mixColor/],
    [{ width: '5%' }, {}, /width cannot go from '1px' to '5%'/],
    [{ fixed: 1 }, {}, /fixed is read-only/],
    [{ broken: 1 }, {}, /current broken.*NaN/],
    [{ cyclic }, {}, /cyclic.*no cycle/],
    [JSON.parse('{"__proto__":{}}'), {}, /has no __proto__/],
  ])('refuses %o with %o, and writes nothing', (props, options, message) => {
    const { animate, clock } = stage();
    const target = {
      x: 0,
      y: 0,
      list: [0, 0],
      color: 'rgb(9, 0, 0)',
      width: '1px',
      text: 'a(1)',
      date: new Date(0),
      broken: NaN,
      cyclic,
      get fixed() {
        return 0;
      },
    };
    expect(() => animate(target, { x: [5, 6], ...props }, options)).toThrow(message);
    expect([target.x, clock.active]).toEqual([0, false]);
  });

  it('checks a tween when it is made, and refuses the options of play', () => {
    expect(() => ease.tween({ color: 'red' }, { color: 'blue' })).toThrow(/mixColor/);
    expect(() => stage().tween({ x: 0 }, { x: 1 }, { onComplete() {} })).toThrow(/onComplete.*play\(\)/);
    expect(() => stage().animate(null, { x: 1 })).toThrow(/target must be an object/);
    expect(() => ease.play(stage().animate({ x: 0 }, { x: 1 }) as any)).toThrow(/not animate/);
  });

  it.each([[1], [[0, 1]]])('stops, and writes no NaN, when an easing fails on the way to %o', (x) => {
    const { animate, clock } = stage();
    const errors = reportedErrors();
    const target = { x: 0 };
    const playback = animate(target, { x }, { ease: (t: number) => (t > 0.6 ? NaN : t) });
    clock.advance(500);
    clock.advance(200);
    expect([target.x, playback.state]).toEqual([0.5, 'stopped']);
    expect(errors).toEqual([expect.objectContaining({ message: expect.stringMatching(/ease.*NaN/) })]);
  });
});
