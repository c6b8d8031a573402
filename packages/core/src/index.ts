export { back, type BackOptions, easeInBack, easeInOutBack, easeOutBack } from './easing/back.js';
export { bounce, type BounceOptions } from './easing/bounce.js';
export { easeInCirc, easeInOutCirc, easeOutCirc } from './easing/circ.js';
export { chain, crossfade, flip, spike, toInOut, toOut } from './easing/combinators.js';
export type { EasingPoint } from './easing/css-form.js';
export { cubicBezier } from './easing/cubic-bezier.js';
export { decay, type DecayEasing, type DecayOptions } from './easing/decay.js';
export { derivative } from './easing/derivative.js';
export type { Easing, EasingInput, TimedEasing } from './easing/easing.js';
export {
  easeInElastic,
  easeInOutElastic,
  easeOutElastic,
  elastic,
  type ElasticOptions,
} from './easing/elastic.js';
export { easeInExpo, easeInOutExpo, easeOutExpo } from './easing/expo.js';
export { invert } from './easing/invert.js';
export { linear } from './easing/linear.js';
export type { EasingMode } from './easing/mode.js';
export { motionProfile, type MotionProfileOptions } from './easing/motion-profile.js';
export { parseEasing } from './easing/parse-easing.js';
export { pathEasing } from './easing/path-easing.js';
export { easeInBounce, easeInOutBounce, easeOutBounce } from './easing/penner-bounce.js';
export { fromPenner, type PennerEasing, toPenner } from './easing/penner.js';
export { piecewise } from './easing/piecewise.js';
export {
  easeInQuad,
  easeInOutQuad,
  easeOutQuad,
  easeInCubic,
  easeInOutCubic,
  easeOutCubic,
  easeInQuart,
  easeInOutQuart,
  easeOutQuart,
  easeInQuint,
  easeInOutQuint,
  easeOutQuint,
  power,
  type PowerOptions,
} from './easing/power.js';
export { easeInSine, easeInOutSine, easeOutSine } from './easing/sine.js';
export {
  type PerceptualSpringOptions,
  type PhysicalSpringOptions,
  spring,
  type SpringOptions,
} from './easing/spring.js';
export { type StepPosition, steps } from './easing/steps.js';
export { toCSS, type ToCSSOptions } from './easing/to-css.js';
export { trapezoid, type TrapezoidOptions } from './easing/trapezoid.js';
export { bezierPath } from './interpolate/bezier-path.js';
export { clamp, damp, inverseLerp, lerp, lerpAngle, lerpClamped, remap } from './interpolate/lerp.js';
export type { Path, PathPoints } from './interpolate/path.js';
export { splinePath, type SplinePathOptions } from './interpolate/spline-path.js';

export type { Clip } from './clip/clip.js';
export type { Interpolate, Stagger, TweenOptions, Velocities } from './clip/options.js';
export type { Playback, PlaybackOutcome, PlaybackState } from './clip/playback.js';
export type { Props } from './clip/props.js';
export { stagger, type StaggerOptions } from './clip/stagger.js';
export type { TimelinePosition } from './clip/timeline/position.js';
export { type Timeline, timeline, type TimelineOptions } from './clip/timeline/timeline.js';
export { type Transition, transition, type TransitionOptions } from './clip/transition.js';
export { animate, tween } from './playback/animate.js';
export { createClock } from './playback/clock/driven-clock.js';
export { setDefaultClock } from './playback/clock/default-clock.js';
export { play } from './playback/play.js';
export { type Scope, scope } from './playback/scope/scope.js';
export { stopTweens } from './playback/stop-tweens.js';
export type { AnimateOptions, Clock, PlayOptions } from './playback/types.js';
