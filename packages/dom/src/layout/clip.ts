import { type Clip, stopTweens } from '@ease/core';
import { type Adapter, resolveEasing, tweenWith } from '@ease/core/adapter';
import { elementAdapter } from '../adapter.js';
import { prepareParser } from '../css/declaration.js';
import type { TweenOptions } from '../options.js';
import type { Styled } from '../page/subject.js';
import { bindMove } from './channel.js';
import type { Ghost } from './ghost.js';
import type { Move } from './move.js';
import type { Settings } from './options.js';
import { bindEnter, bindExit, bindRevival } from './presence.js';

/** What one target does in a change of layout. */
export interface Role {
  /** Its own move, and those of its parts. */
  readonly moves: Move[];
  enters?: boolean;
  /** Its ghost, if it leaves. */
  exit?: Ghost;
  /** The ghost that it was, if it has come back. */
  revival?: Ghost;
}

/** Whether a move goes on at the speed of the one that it interrupts. */
export function inheritsVelocity({ velocity, ease = 'linear' }: TweenOptions): boolean {
  return velocity === undefined ? 'impulse' in resolveEasing([ease].flat()[0]) : velocity === 'inherit';
}

/** One tween for all the targets, which a stagger counts in this order. */
export function clipOf(roles: ReadonlyMap<Styled, Role>, { enter, exit, timing }: Settings): Clip {
  // Core looks a track's velocity up by its name, so each velocity gets one.
  const velocities = new Map<number, number>();
  for (const { moves } of roles.values())
    for (const move of moves) for (const each of move.velocity) if (each) velocities.set(each, 0);
  const layout = [...velocities.keys()];
  layout.forEach((velocity, i) => velocities.set(velocity, i));

  // This starts the tweens that wait for a microtask, so that entrances and exits know of them.
  stopTweens([]);
  const elements = [...roles.keys()];
  let company: Ghost[];
  let isTrial = true;
  const adapter: Adapter<Styled, TweenOptions> = {
    options: elementAdapter.options,
    targets: () => elements,
    bind(binder, element) {
      if (element === elements[0]) company = [];
      prepareParser(element);
      const role = roles.get(element)!;
      if (role.exit) bindExit(binder, role.exit, exit as object, company);
      if (role.revival) bindRevival(binder, role.revival);
      if (role.enters) bindEnter(binder, element, enter as object);
      // Core's first binding is only to check the props and find the duration, which one track tells as well as all.
      if (isTrial) return binder.add({ time: 0 }, 'time', 1, 'trial');
      for (const move of role.moves)
        bindMove(binder, move, (velocity) => `layout.${velocities.get(velocity)}`);
    },
  };
  const velocity = layout.length ? { layout } : timing.velocity === 0 ? {} : timing.velocity;
  const clip = tweenWith(adapter, undefined, undefined, { ...timing, velocity });
  isTrial = false;
  return clip;
}
