import type { TweenOptions } from '@ease/core';
import { type Adapter, checkChoice, checkNumber, refuse } from '@ease/core/adapter';
import { checkColorSpace } from '../values/color.js';
import { is, isObject, isRecord } from '../values/numbers.js';
import { arraysOf } from './arrays.js';
import { type Crowd, keyOf } from './channel.js';
import { axesIn, type Frame, partOf } from './frame.js';
import { PartChannel } from './part-channel.js';
import { type Instanced, type Prop, PROPS, type TweenInstancesOptions } from './props.js';
import { framesOf, type Selection } from './read-frames.js';
import type { Shading } from './shading.js';
import { WholeChannel } from './whole-channel.js';

const OPTIONS = ['colorSpace', 'indices', 'gpu'];

function readIndices(given: unknown, count: number): number[] | undefined {
  if (given === undefined) return undefined;
  if (!isObject(given) || !(Symbol.iterator in given))
    refuse('indices', given, 'a list of instances, such as [3]');
  const indices = [...new Set(given as unknown as Iterable<number>)];
  for (const index of indices) {
    if (!(Number.isInteger(index) && index >= 0 && index < count))
      refuse('each of indices', index, `a whole number below the count of ${count}`);
  }
  return indices;
}

/** Each prop's keyframes. */
function readProps(selection: Selection, props: unknown): [Prop, (Frame | null)[]][] {
  if (!isRecord(props)) refuse('props', props, `an object such as { ${PROPS.join(', ')} }`);
  if ('rotation' in props && 'quaternion' in props)
    throw new TypeError('Ease: rotation and quaternion would both turn the instances. Leave one out');
  return (Object.keys(props) as Prop[]).map((prop) => {
    checkChoice('a prop of instances', prop, PROPS);
    return [prop, framesOf(selection, prop, props[prop])];
  });
}

/** The delay of the first instance to start, and by how much each is later. */
function readDelays(
  delay: TweenOptions['delay'],
  count: number,
): Pick<Crowd, 'delays' | 'spread'> & TweenOptions {
  if (typeof delay !== 'function') return { delay, delays: undefined, spread: 0 };
  const delays = new Float64Array(count);
  let first = count && Infinity;
  let spread = 0;
  for (let i = 0; i < count; i++)
    first = Math.min(first, (delays[i] = checkNumber('delay', delay(i, count))));
  for (let i = 0; i < count; i++) spread = Math.max(spread, (delays[i] -= first));
  return { delay: first, delays, spread };
}

/** To core, each of `indices` is a target. */
function partsAdapter(selection: Selection, crowd: Omit<Crowd, 'first' | 'isGone'>): Adapter<number> {
  const { mesh, indices } = selection;
  let all: ReturnType<typeof readProps> = [];
  return {
    options: OPTIONS,
    targets: () => indices!.map((_, place) => place),
    bind(binder, place, props) {
      if (!place) all = readProps(selection, props);
      const first = indices![place];
      const one = { ...crowd, first, isGone: arraysOf(mesh).watch(first, 1) };
      for (const [prop, frames] of all) {
        const own = frames.map((frame) => frame && partOf(frame, place, first));
        for (const axes of axesIn(prop, frames, place)) {
          const channel = new PartChannel(mesh, prop, one, axes);
          binder.add(mesh, channel.key, own, prop, channel);
        }
      }
    },
  };
}

/** The adapter for one tween, and its options as core sees them. `shadings` are the ways to draw it on the GPU. */
export function prepare<Options extends TweenInstancesOptions>(
  mesh: Instanced,
  options: Options,
  shadings: readonly Shading[],
): [Adapter<unknown, Options>, Options] {
  if (!is(mesh, 'InstancedMesh') && !is(mesh, 'BatchedMesh'))
    refuse('the target', mesh, 'an InstancedMesh or a BatchedMesh');
  if (!isObject(options as unknown)) refuse('the options', options, 'an object');
  for (const name of ['velocity', 'interpolate'] as const) {
    if ((options as TweenOptions)[name] !== undefined) {
      throw new TypeError(`Ease: instances take no ${name}. Leave it out, or animate ordinary objects`);
    }
  }
  const { gpu = true } = options;
  if (typeof gpu !== 'boolean') refuse('gpu', gpu, 'true or false');
  const colorSpace = checkColorSpace(options.colorSpace);
  const { count, capacity } = arraysOf(mesh);
  const selection = { mesh, count, capacity, indices: readIndices(options.indices, count) };
  if (selection.indices)
    return [partsAdapter(selection, { count: 1, delays: undefined, spread: 0, colorSpace }), options];

  // To core, the whole mesh is one target, with the smallest delay.
  const { delay, delays, spread } = readDelays(options.delay, count);
  const adapter: Adapter<unknown, Options> = {
    options: OPTIONS,
    targets: () => [mesh],
    bind(binder, _, props) {
      const crowd = { first: 0, count, delays, spread, colorSpace, isGone: arraysOf(mesh).watch(0, count) };
      for (const [prop, frames] of readProps(selection, props))
        binder.add(mesh, keyOf(prop), frames, prop, new WholeChannel(mesh, prop, crowd, gpu ? shadings : []));
    },
  };
  return [adapter, { ...options, delay }];
}
