import { expect, it } from 'vitest';
import { stage } from '../../../test/stage.js';
import { type Adapter, tweenWith } from '../../adapter.js';
import { timeline } from '../../index.js';

it('starts later tweens from where a channel that meets ends now, and writes it until they begin', () => {
  const { clock, tween, play } = stage();
  const [target, leader] = [{ x: 0 }, { x: 0 }];
  const following: Adapter<object> = {
    targets: (input) => [input as object],
    bind: (binder, holder) => binder.add(holder, 'x', 0, 'x', { meet() {}, evaluate: () => leader.x }),
  };
  const playback = play(
    timeline()
      .add(tweenWith(following, target, {}, { duration: 1000 }))
      .add(tween(target, { x: '+=10' }), 2000)
      .add(tween(target, { x: 0 })),
  );
  clock.advance(1200);
  leader.x = 20;
  clock.advance(100);
  expect(target.x).toBe(20);
  playback.seek(3500);
  expect(target.x).toBe(15);
  leader.x = 50;
  playback.seek(3500);
  expect(target.x).toBe(30);
});
