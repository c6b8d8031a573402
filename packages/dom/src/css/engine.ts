/**
 * Whether this is a browser, and no DOM made for tests. An element's `animate` is no sign of that: custom
 * elements have their own, and test DOMs have stubs, also for the classes of Web Animations.
 */
export const hasWebAnimations = (): boolean =>
  typeof KeyframeEffect !== 'undefined' && typeof CSSTransition !== 'undefined';
