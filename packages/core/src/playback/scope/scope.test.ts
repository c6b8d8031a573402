import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { lifetime, openScope, setUpScope } from '../../adapter.js';
import {
  animate,
  type Clock,
  createClock,
  linear,
  play,
  type Playback,
  type Scope,
  scope,
  setDefaultClock,
  spring,
  timeline,
  tween,
} from '../../index.js';

const SECOND = { duration: 1000, ease: linear };
let clock: Clock;
beforeEach(() => setDefaultClock((clock = createClock())));
afterEach(() => setDefaultClock());

const empty = (): Scope => scope(() => {});

/** Something that lives on, and writes down what is done to it. */
const resident = (log: string[], name: string, signal?: Scope['signal'], keepsValues?: boolean) =>
  lifetime(
    { stop: () => log.push(`stop ${name}`), revert: () => log.push(`revert ${name}`), keepsValues },
    signal,
  );

describe('a scope', () => {
  test('collects what starts in setup, in run and in a wrapped handler, and nothing else', () => {
    const [a, b, c, other] = [{ x: 1 }, { x: 2 }, { x: 3 }, { x: 0 }];
    const { run, wrap, revert } = scope(() => animate(a, { x: 100 }, SECOND));
    run(() => play(timeline().add(tween(b, { x: 100 }, SECOND))));
    wrap((x: number) => animate(c, { x }, SECOND))(100);
    const outside = animate(other, { x: 100 }, SECOND);
    clock.advance(500);
    revert();
    clock.advance(100);
    expect([a.x, b.x, c.x, other.x, outside.state]).toEqual([1, 2, 3, 60, 'running']);
  });

  test('passes on the this, the arguments and the result of a handler', () => {
    const add = empty().wrap(function (this: { n: number }, more: number) {
      return this.n + more;
    });
    expect(add.call({ n: 1 }, 2)).toBe(3);
  });

  test('leaves the values when it is stopped, and can still revert them', async () => {
    const ball = { x: 0 };
    const s = empty();
    const playback = s.run(() => animate(ball, { x: 100 }, SECOND));
    clock.advance(500);
    s.stop();
    expect([ball.x, await playback, clock.active, s.signal.aborted]).toEqual([50, 'stopped', false, true]);
    s.revert();
    expect(ball.x).toBe(0);
    ball.x = 7;
    s.revert();
    expect(ball.x).toBe(7);
  });

  test('reverts to what was there before the first of many tweens, ended or not', () => {
    const ball = { x: 5 };
    const s = empty();
    for (const [x, time] of [
      [100, 1000],
      [200, 300],
      [-50, 10],
    ]) {
      s.run(() => animate(ball, { x }, SECOND));
      clock.advance(time);
    }
    s.revert();
    expect(ball.x).toBe(5);
  });

  test('reverts to the original when the first tween had to wait its turn', () => {
    const ball = { x: 5 };
    const s = scope(() => {
      animate(ball, { x: [100, 0] }, { ...SECOND, delay: 2000 });
      animate(ball, { x: [0, 100] }, SECOND);
    });
    clock.advance(2500);
    s.revert();
    expect(ball.x).toBe(5);
  });

  test('leaves a property to a playback from outside that has it', () => {
    const ball = { x: 0, y: 0 };
    const s = scope(() => animate(ball, { x: 100, y: 100 }, SECOND));
    clock.advance(500);
    animate(ball, { x: 0 }, SECOND);
    s.revert();
    expect(ball).toEqual({ x: 50, y: 0 });
  });

  test('stops a playback that was played again from outside, and for good', () => {
    const ball = { x: 0 };
    const s = empty();
    const playback = s.run(() => animate(ball, { x: 100 }, SECOND));
    const unplayed = s.run(() => animate(ball, { x: 9 }, { paused: true }));
    clock.advance(1000);
    playback.reverse();
    clock.advance(100);
    s.revert();
    playback.play().seek(300).finish();
    unplayed.play();
    expect([ball.x, clock.active]).toEqual([0, false]);
  });

  test('owns what its callbacks start, but not what the callbacks of others start during a run', () => {
    const [ball, other] = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
    const chain = (target: typeof ball): Playback =>
      animate(target, { x: 1 }, { ...SECOND, onComplete: () => animate(target, { y: 100 }, SECOND) });
    chain(other);
    const s = scope(() => chain(ball));
    s.run(() => clock.advance(1000));
    clock.advance(500);
    s.revert();
    clock.advance(500);
    expect([ball, other]).toEqual([
      { x: 0, y: 0 },
      { x: 1, y: 100 },
    ]);
  });

  test('owns what is given its signal after an await, which writes nothing once it has ended', async () => {
    const [early, late] = [{ x: 0 }, { x: 0 }];
    const { signal, revert, run } = empty();
    await Promise.resolve();
    animate(early, { x: 100 }, { ...SECOND, signal });
    clock.advance(500);
    revert();
    const outcomes = await Promise.all([
      animate(late, { x: [50, 100] }, { signal }),
      run(() => animate(late, { x: [50, 100] })),
    ]);
    expect([early.x, late.x, ...outcomes]).toEqual([0, 0, 'stopped', 'stopped']);
  });

  test('calls the clean-up once, before its playbacks end, also if setup ended it', () => {
    const states: string[] = [];
    const s = scope(() => {
      const playback = animate({ x: 0 }, { x: 1 });
      return () => states.push(playback.state);
    });
    s.stop();
    s.revert();
    scope((own) => (own.stop(), () => states.push('at once')));
    expect(states).toEqual(['running', 'at once']);
  });

  test('leaves nothing behind when setup throws, and goes on when a clean-up does', () => {
    const ball = { x: 0 };
    const fail = (): never => {
      throw new Error('broken');
    };
    expect(() => scope(() => (animate(ball, { x: [50, 100] }), fail()))).toThrow('broken');
    expect([ball.x, clock.active]).toEqual([0, false]);

    const report = vi.fn();
    vi.stubGlobal('reportError', report);
    scope(() => (animate(ball, { x: [50, 100] }), fail)).revert();
    vi.unstubAllGlobals();
    expect([ball.x, clock.active, report.mock.calls.length]).toEqual([0, false, 1]);
  });

  test('ends the scopes within it, whichever touched a property first', () => {
    const ball = { x: 0, y: 0 };
    const outer = scope(() => animate(ball, { x: 100 }, SECOND));
    const inner = outer.run(empty);
    inner.run(() => animate(ball, { y: 100 }, SECOND));
    clock.advance(1000);
    inner.run(() => animate(ball, { x: 200 }, SECOND));
    outer.run(() => animate(ball, { y: 200 }, SECOND));
    clock.advance(500);
    outer.revert();
    expect([ball, inner.signal.aborted, outer.run(empty).signal.aborted]).toEqual([
      { x: 0, y: 0 },
      true,
      true,
    ]);
  });

  test('keeps alive only the first playback of a property, and no target', async () => {
    setFlagsFromString('--expose-gc');
    const ball = { x: 0 };
    const s = empty();
    const references: WeakRef<object>[] = [];
    const move = s.wrap((x: number) => {
      const [onComplete, spark] = [(): void => {}, { x: 0 }];
      references.push(new WeakRef(onComplete), new WeakRef(spark));
      animate(ball, { x }, { onComplete });
      animate(spark, { x });
      clock.finishAll();
    });
    for (let x = 1; x <= 200; x++) move(x);
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    expect(references.filter((reference) => reference.deref()).length).toBeLessThan(4);
    s.revert();
    expect(ball.x).toBe(0);
  });

  test('refuses what is not a function, and the options of @ease/dom', () => {
    expect(() => scope(undefined as never)).toThrow(/setup must be a function/);
    expect(() => empty().wrap(null as never)).toThrow(/handler must be a function/);
    expect(() => (scope as any)(() => {}, { root: 'main' })).toThrow(/@ease\/dom/);
  });
});

describe('overwrite in a scope', () => {
  test('gives a handler the last word over a tween that has yet to begin', () => {
    const ball = { x: 0 };
    const s = scope(() => animate(ball, { x: 100 }, { ...SECOND, delay: 500 }));
    s.run(() => animate(ball, { x: -10 }, { duration: 100 }));
    clock.advance(2000);
    expect(ball.x).toBe(-10);
  });

  test.each(['first', 'last'])('spares a delayed call of the same run that is made %s', (order) => {
    const ball = { x: 0 };
    const older = animate(ball, { x: -100 }, { delay: 1500 });
    const calls = [
      () => animate(ball, { x: 0 }, { ...SECOND, delay: 1000 }),
      () => animate(ball, { x: 100 }, SECOND),
    ];
    scope(() => (order === 'first' ? calls : calls.reverse()).forEach((call) => call()));
    const xAfter = (time: number): number => (clock.advance(time), ball.x);
    expect([older.state, ...[500, 500, 750].map(xAfter)]).toEqual(['stopped', 50, 100, 25]);
  });

  test('yields to the option', () => {
    const ball = { x: 0 };
    const s = empty();
    const delayed = s.run(() => animate(ball, { x: 100 }, { delay: 500 }));
    s.run(() => animate(ball, { x: -10 }, { overwrite: false }));
    expect(delayed.state).toBe('running');
    s.run(() => {
      const sibling = animate(ball, { x: 100 }, { delay: 500 });
      animate(ball, { x: -10 }, { overwrite: true });
      expect(sibling.state).toBe('stopped');
    });
  });
});

describe('what lives on', () => {
  test('is all stopped, and then reverted from the newest back, once', () => {
    const log: string[] = [];
    const s = scope(() => resident(log, 'a'));
    const b = resident(log, 'b', s.signal);
    s.revert();
    b.revert();
    expect(log).toEqual(['stop b', 'stop a', 'revert b', 'revert a']);
    expect(s.run(() => resident(log, 'c')).isOver).toBe(true);
  });

  test('brings what it starts later into its scope', () => {
    const ball = { x: 0 };
    const s = empty();
    const life = s.run(() => resident([], 'a'));
    life.run(() => animate(ball, { x: [50, 100] }));
    s.revert();
    expect([ball.x, clock.active]).toEqual([0, false]);
  });
});

describe('one setup after another', () => {
  test('goes on with the value and the velocity, and reverts to before the first', () => {
    const ball = { x: 0 };
    const whole = openScope({});
    const goTo = (x: number) => setUpScope(whole, () => animate(ball, { x }, { ease: spring() }));
    const retire = goTo(100);
    clock.advance(100);
    const before = ball.x;
    clock.advance(0.01);
    const turn = ball.x;
    retire();
    goTo(-100);
    clock.advance(0.01);
    expect((ball.x - turn) / (turn - before)).toBeCloseTo(1, 1);
    whole.revert();
    expect(ball.x).toBe(0);
  });

  test('lets a finite tween run out, and takes back an endless one that nothing takes over', () => {
    const ball = { x: 0, y: 0, z: 0 };
    const whole = openScope({});
    const retire = setUpScope(whole, () => {
      animate(ball, { x: 100 }, SECOND);
      animate(ball, { y: 100, z: 100 }, { ...SECOND, repeat: Infinity });
    });
    clock.advance(500);
    retire();
    setUpScope(whole, () => animate(ball, { z: 0 }, SECOND));
    clock.advance(250);
    expect(ball).toEqual({ x: 75, y: 0, z: 37.5 });
    clock.finishAll();
    expect(ball).toEqual({ x: 100, y: 0, z: 0 });
  });

  test('starts each loop where the first did, and goes back there when the last has gone', () => {
    const ball = { x: 10 };
    const whole = openScope({});
    const pulse = () => setUpScope(whole, () => animate(ball, { x: 110 }, { ...SECOND, repeat: Infinity }));
    for (let i = 0; i < 3; i++) {
      const retire = pulse();
      clock.advance(800);
      expect(ball.x).toBeCloseTo(90);
      retire();
    }
    clock.advance(0);
    expect(ball.x).toBe(10);
  });

  test('takes a loop back to where the tween that it interrupted was going', () => {
    const ball = { x: 10 };
    setUpScope(openScope({}), () => animate(ball, { x: [0, 100] }, SECOND));
    const retire = setUpScope(openScope({}), () => animate(ball, { x: [100, 50] }, { repeat: Infinity }));
    clock.advance(100);
    retire();
    clock.advance(0);
    expect(ball.x).toBe(100);
  });

  test('does not overwrite the other setups of its commit, but those of earlier ones and its own last', async () => {
    const ball = { x: 0, y: 0, z: 0 };
    const [one, other] = [openScope({}), openScope({})];
    const late = { ...SECOND, delay: 2000 };
    setUpScope(one, () => animate(ball, { x: 100 }, SECOND));
    setUpScope(other, () => animate(ball, { x: 0, y: 100 }, late));
    setUpScope(one, () => animate(ball, { z: 100 }, late))();
    setUpScope(one, () => animate(ball, { z: 10 }, SECOND));
    await Promise.resolve();
    setUpScope(one, () => animate(ball, { y: 10 }, SECOND));
    clock.advance(1500);
    expect(ball).toEqual({ x: 100, y: 10, z: 10 });
    clock.advance(1500);
    expect(ball).toEqual({ x: 0, y: 10, z: 10 });
  });

  test('ends what lives on and the signal of the old setup, but not what a handler started', () => {
    const log: string[] = [];
    const whole = openScope({});
    let signal!: Scope['signal'];
    const retire = setUpScope(whole, (s) => {
      signal = s.signal;
      resident(log, 'link');
      resident(log, 'drag', undefined, true);
      return () => log.push('clean up');
    });
    whole.run(() => resident(log, 'handled'));
    retire();
    expect([signal.aborted, ...log.splice(0)]).toEqual([
      true,
      'clean up',
      'stop drag',
      'stop link',
      'revert link',
    ]);
    whole.revert();
    expect(log).toEqual(['stop handled', 'revert handled', 'revert drag']);
  });
});

test.each([
  [[0, 1, 2], 500],
  [[0, 2, 1], 500],
  [[1, 0, 2], 500],
  [[2, 0, 1], 500],
  [[0, 1, 2], 1500],
  [[1, 2, 0], 1500],
])(
  'scopes that took a property in turn leave its original, reverted as %j after %i ms each',
  (order, time) => {
    const ball = { x: 7 };
    const scopes = [100, 200, 300].map((x) => {
      const each = scope(() => animate(ball, { x }, SECOND));
      clock.advance(time);
      return each;
    });
    for (const i of order) scopes[i].revert();
    expect(ball.x).toBe(7);
  },
);

test('a clock tells of each control that writes between its ticks', () => {
  const ball = { x: 0 };
  const seen: number[] = [];
  const s = empty();
  const playback = s.run(() => animate(ball, { x: 100 }, { ...SECOND, paused: true }));
  const remove = clock.onWrite(() => seen.push(ball.x));
  playback.seek(250).revert().play();
  clock.advance(500);
  playback.finish();
  s.revert();
  remove();
  animate(ball, { x: [1, 2] });
  expect(seen).toEqual([25, 0, 0, 100, 0]);
});
