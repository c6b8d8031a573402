import { clamp, lerp } from '@ease/core';
import { type Binder, type Channel, checkChoice, checkNumber, refuse } from '@ease/core/adapter';
import type { Object3D, Vector3 } from 'three';
import { warnOfOrbitDegrees } from '../hints/warnings.js';
import { partsAfter, WHOLE, XYZ } from '../scene/parts.js';
import type { Refresh } from '../scene/refresh.js';
import { keyframesOf } from '../scene/whole-values.js';
import { is, isRecord } from '../values/numbers.js';
import { shortWay, tiltOf } from './aim.js';
import { addGaze } from './gaze.js';
import { type Course, moveOf, type Outlook } from './move.js';
import { placeOf, readSpot, type Spot, type View } from './view.js';

const COORDINATES = ['azimuth', 'polar', 'radius'];
/** How near it may come to a pole or the centre, where there is no direction to face. */
const NEAREST = 1e-6;

/** A keyframe of a coordinate, from the present value. */
type Step = (present: number) => number;

function readStep(value: unknown, name: string): Step {
  const [, sign, amount] = /^([-+])=(.*\d)/.exec(value as string) ?? [];
  const number = checkNumber(name, sign ? +amount : value);
  return (present) => (sign ? present + (sign === '-' ? -number : number) : number);
}

function readCoordinate(value: unknown, key: string): (Step | null)[] {
  const name = `orbit.${key}`;
  warnOfOrbitDegrees(key, value);
  const steps = keyframesOf(value ?? '+=0', (each) => readStep(each, name), Array.isArray(value));
  if (key === 'azimuth' && typeof value === 'number')
    return [null, (present) => present + shortWay(value - present)];
  return steps.length > 1 ? steps : [null, ...steps];
}

/** How much the group that holds both an object and its centre is scaled. The centre may be that group. */
function sharedScale(object: Object3D, around: Spot): (view: View) => number {
  const groups = new Set<unknown>([around]);
  if ('isObject3D' in around) around.traverseAncestors((group) => groups.add(group));
  let branch = object;
  while (branch.parent && !groups.has(branch.parent)) branch = branch.parent;
  return (view) => view.space(branch).getMaxScaleOnAxis();
}

function planOrbit(object: Object3D, around: Spot, steps: (Step | null)[][], outlook: Outlook): Course {
  const { start } = outlook;
  const { values } = outlook.keyframes;
  const offset = object.position
    .clone()
    .fromArray(values[0] as number[])
    .applyMatrix4(start.space(object));
  const { x, y, z } = offset.sub(placeOf(around, start)).applyQuaternion(tiltOf(object, start).invert());
  const scaleIn = sharedScale(object, around);
  const distance = offset.length() / scaleIn(start);
  return ({ segment, progress, view }) => {
    const scale = scaleIn(view);
    const present = [Math.atan2(x, z), Math.atan2(Math.hypot(x, z), y), distance * scale];
    const lists = steps.map((list, i) => list.map((step) => step?.(present[i]) ?? present[i]));
    // A coordinate with one segment beside one with many takes the whole play.
    const [azimuth, polar, radius] = lists.map((list) =>
      list.length > 2
        ? lerp(list[segment], list[segment + 1], progress)
        : lerp(list[0], list[1], (segment + progress) / (values.length - 1)),
    );
    return offset
      .setFromSphericalCoords(
        Math.max(radius, NEAREST * scale),
        clamp(polar, NEAREST, Math.PI - NEAREST),
        azimuth,
      )
      .applyQuaternion(tiltOf(object, view))
      .add(placeOf(around, view))
      .applyMatrix4(view.space(object).invert())
      .toArray();
  };
}

/** Moves an object on a sphere whose pole is its `up`, and turns it to face the centre. The same tween moves `carried`. */
export function addOrbit(
  binder: Binder,
  object: Object3D,
  orbit: unknown,
  refresh: Refresh | undefined,
  carried: readonly Vector3[],
): void {
  if (!isRecord(orbit)) refuse('orbit', orbit, `an object such as { around, ${COORDINATES.join(', ')} }`);
  for (const key in orbit) checkChoice('a field of orbit', key, ['around', ...COORDINATES]);
  const given = binder.resolve(orbit.around);
  const spot = readSpot(object, given, 'orbit.around');
  // A vector is followed like an object, as `controls.target` must be.
  const around = is(given, 'Vector3') ? (given as Vector3) : spot;
  const steps = COORDINATES.map((key) => readCoordinate(binder.resolve(orbit[key]), key));
  const count = Math.max(...steps.map((list) => list.length));
  steps.forEach((list, i) => {
    if (list.length !== 2 && list.length !== count)
      refuse(`orbit.${COORDINATES[i]}`, orbit[COORDINATES[i]], `one value, or 2 or ${count} keyframes`);
  });
  const { position } = object;
  const channel: Channel<object, number[]> = {
    rivals: XYZ,
    read: (_, earlier) => partsAfter(position, earlier),
    write(_, point) {
      position.fromArray(point);
      refresh?.changed();
    },
  };
  const cargo = { vectors: [position, ...carried] };
  const move = moveOf(channel, position, (outlook) => planOrbit(object, around, steps, outlook), cargo);
  binder.add(position, WHOLE, Array(count).fill(null), 'orbit', move);
  addGaze(binder, object, [around], 'orbit', refresh, cargo, true);
}
