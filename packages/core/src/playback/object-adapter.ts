import { bindField, bindFields, listTargets } from '../clip/fields.js';
import type { Adapter } from '../clip/tween.js';
import { fastLane } from './lane/ride.js';

/** Plain objects, arrays and typed arrays. */
export const objectAdapter: Adapter<object> = {
  lane: fastLane,
  targets: listTargets,
  bind: (binder, target, props) => bindFields(binder, target, binder.resolve(props), '', bindField),
};
