import { lerp } from '@ease/core';
import type { Binder, Mix, Track } from '@ease/core/adapter';
import { stage } from '../commit/commit.js';
import { propertyOf } from '../css/property.js';
import type { Value } from '../css/value.js';
import type { TweenOptions } from '../options.js';
import { type Styled, type Subject, subjectOf } from '../page/subject.js';
import { type Motion, type StyleTrack, valueShown } from '../state/motion.js';
import type { PropertyState } from '../state/property-state.js';
import type { Ghost } from './ghost.js';
import { Overlay, times } from './overlay.js';

/** The share of its opacity that an element shows as it comes or goes. The opacity itself stays the user's. */
class Fade extends Overlay {
  /** The opacity that it was stopped over. It holds there until a tween has the opacity, and is then void. */
  #stoppedOver: Value | undefined;

  override leave(axis: number, value: Value): void {
    super.leave(axis, value);
    this.#stoppedOver = this.state.valueNow(0);
  }

  get share(): Value {
    return this.#stoppedOver === undefined ? 1 : this.state.valueNow(this.first);
  }

  isStraight([fade]: readonly (StyleTrack | undefined)[]): boolean {
    return !(fade && this.state.tracks[0]);
  }

  adjust(own: readonly Value[], [share]: readonly Value[]): readonly Value[] {
    const { tracks } = this.state;
    if (!tracks[this.first] && (tracks[0] || own[0] !== this.#stoppedOver)) {
      this.#stoppedOver = undefined;
      return own;
    }
    return share === 1 ? own : [times(own[0], share as number)];
  }
}

const fades = /* @__PURE__ */ new WeakMap<PropertyState, Fade>();

function fadeOf(subject: Subject): Fade {
  const state = stage(subject, propertyOf('opacity'));
  return fades.get(state) ?? fades.set(state, new Fade(state, [1])).get(state)!;
}

/** Joins one track to an element's fade. */
class FadeChannel implements Motion {
  readonly property = propertyOf('opacity');
  readonly name = 'opacity';
  readonly autonomous = true;
  readonly batched = true;
  readonly goal = undefined;
  readonly course = undefined;
  readonly jumper = undefined;
  readonly options: TweenOptions = {};
  readonly #ghost: Ghost | undefined;

  constructor(ghost: Ghost | undefined) {
    this.#ghost = ghost;
  }

  read({ holder }: Track<Subject, Value>): Value {
    return fadeOf(holder).share;
  }

  mix(from: Value, to: Value): Mix<Value> {
    return (progress) => lerp(from as number, to as number, progress);
  }

  follow(track: Track<Subject, Value>): void {
    fadeOf(track.holder).follow(0, track as StyleTrack);
  }

  /** An exit leaves nothing behind, unless it is being turned round. */
  release(track: Track<Subject, Value>, time: number): void {
    let share: Value = 1;
    try {
      if (this.#ghost?.isRevived ?? true) share = valueShown(track as StyleTrack, time);
    } finally {
      fadeOf(track.holder).leave(0, share);
    }
  }

  restore({ holder }: Track<Subject, Value>): void {
    fadeOf(holder).leave(0, 1);
  }
}

/** Adds a track through these shares of an element's opacity. `ghost` is for an exit. */
export function bindFade(
  binder: Binder<TweenOptions>,
  element: Styled,
  shares: unknown,
  ghost?: Ghost,
): void {
  binder.add(subjectOf(element), 'fade', shares, 'opacity', new FadeChannel(ghost));
}
