export { animate, tween } from './animate.js';
export type { AnimateOptions, ColorSpace, TweenOptions } from './options.js';
export type { Props } from './props.js';
export { stopTweens } from './stop-tweens.js';
export type { Targets } from './targets.js';
