import { type Binder, bindField, bindFields, type Channel, checkChoice, refuse } from '@ease/core/adapter';
import { Color, type Matrix4, type Scene } from 'three';
import { areChannels, type ColorSpace, mixColors, readColor } from '../values/color.js';
import { mixMatrices, readMatrix } from '../values/matrix.js';
import { isNested, isRecord } from '../values/numbers.js';
import { partChannel, partsAfter, RGB, WHOLE } from './parts.js';
import type { Refresh } from './refresh.js';
import { steerColor } from './steer.js';

/** A value or its keyframes, as keyframes that `read` has checked and copied. */
export function keyframesOf<Value>(
  value: unknown,
  read: (each: unknown) => Value,
  areKeyframes = isNested(value),
): (Value | null)[] {
  return areKeyframes
    ? Array.from(value as unknown[], (each) => (each === null ? null : read(each)))
    : [read(value)];
}

const colorChannel = (space: ColorSpace): Channel<Color, number[]> => ({
  rivals: RGB,
  read: ({ holder }, earlier) => partsAfter(holder, earlier),
  mix: (from, to) => mixColors(from, to, space),
  write: ({ holder }, rgb) => holder.fromArray(rgb),
  steer: (track) => steerColor(track, space),
});

const colorChannels: { [Space in ColorSpace]?: Channel<Color, number[]> } = {};

/** Animates a colour as a whole, or those of its r, g and b that `value` names. `extra` adds to its channel. */
export function bindColor(
  binder: Binder,
  color: Color,
  value: unknown,
  name: string,
  refresh?: Refresh,
  extra?: Channel<Color, number[]>,
): void {
  if (isRecord(value)) {
    const channel = partChannel(refresh);
    return bindFields(binder, color, value, name, (_, holder, key, each, field) => {
      checkChoice('a channel of a colour', key, RGB);
      bindField(binder, holder, key, each, field, undefined, channel);
    });
  }
  const { colorSpace = 'srgb-linear' } = binder.options as { colorSpace?: ColorSpace };
  const label = name || 'the colour';
  const areKeyframes = Array.isArray(value) && !areChannels(value);
  const keyframes = keyframesOf(value, (each) => readColor(color, each, label), areKeyframes);
  readColor(color, color, `the current ${name || 'colour'}`);
  const plain = (colorChannels[colorSpace] ??= colorChannel(colorSpace));
  const isPlain = !refresh && !extra && !binder.options.interpolate;
  const channel = isPlain
    ? plain
    : { ...plain, steer: undefined, changed: () => refresh?.changed(), ...extra };
  binder.add(color, WHOLE, keyframes, label, channel);
}

/** The colour that each scene without a background is given when one is animated. */
const backgrounds = /* @__PURE__ */ new WeakMap<Scene, Color>();

/** Animates the background of a scene that has none. */
export function bindBackground(binder: Binder, scene: Scene, value: unknown, name: string): void {
  if (
    !backgrounds.has(scene) &&
    !(Array.isArray(value) && value.length > 1 && value[0] !== null && !areChannels(value))
  ) {
    refuse(name, value, `keyframes such as ['black', 'white'] while the scene has none`);
  }
  const color = backgrounds.get(scene) ?? new Color(0);
  backgrounds.set(scene, color);
  bindColor(binder, color, value, name, undefined, {
    changed: () => void (scene.background ??= color),
    restore() {
      if (scene.background === color) scene.background = null;
    },
  });
}

export function bindMatrix(
  binder: Binder,
  matrix: Matrix4,
  value: unknown,
  name: string,
  refresh?: Refresh,
): void {
  const keyframes = keyframesOf(value, (each) => readMatrix(each, name));
  binder.add<Matrix4, number[]>(matrix, 'matrix', keyframes, name, {
    read: () => readMatrix(matrix, `the current ${name}`),
    mix: (from, to) => mixMatrices(matrix.clone(), from, to),
    write: (_, elements) => matrix.fromArray(elements),
    changed: () => refresh?.changed(),
  });
}
