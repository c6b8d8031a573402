export { easingNode } from './export/easing-node.js';
export type { ToleranceOptions } from './export/lines.js';
export { animateInstances, tweenInstances } from './instances/nodes/animate.js';
export type { AnimateInstancesOptions, InstanceProps, TweenInstancesOptions } from './instances/props.js';
