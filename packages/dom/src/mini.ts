export { animate } from './mini/animate.js';
export type { AnimateOptions, Playback, Props } from './mini/types.js';
