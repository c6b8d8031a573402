import { pageOf, type Subject } from './subject.js';

const ID = '@ease/dom';

export const isOwnAnimation = (animation: Animation): boolean => animation.id === ID;

/** An animation of Ease's, by default on the timeline of its page. */
export function createAnimation(
  { element }: Subject,
  effect: KeyframeEffect,
  timeline: AnimationTimeline = pageOf(element).timeline,
): Animation {
  const animation = new Animation(effect, timeline);
  animation.id = ID;
  return animation;
}

/** An easing that gives one progress at all times, even one outside [0, 1]. */
export const heldAt = (progress: number): string => `linear(${progress}, ${progress})`;

/** Shows one moment between two keyframes, above all earlier animations, until it is cancelled. */
export function hold(
  subject: Subject,
  keyframes: PropertyIndexedKeyframes | Keyframe[],
  progress = 0,
): Animation {
  const { element, pseudoElement } = subject;
  const timing = { duration: 1, fill: 'both', easing: heldAt(progress), pseudoElement } as const;
  const animation = createAnimation(subject, new KeyframeEffect(element, keyframes, timing));
  animation.currentTime = 0;
  return animation;
}
