import type { Binder, Channel, Track } from '@ease/core/adapter';
import type { Euler, Object3D, Quaternion } from 'three';
import { mixQuaternions } from '../values/quaternion.js';
import { anglesAfter, commitAngles, dropAngles, restoreAngles, type Turn, type Writes } from './angles.js';
import type { Refresh } from './refresh.js';
import { steerTurn } from './steer.js';

const AXES: readonly string[] = ['x', 'y', 'z'];
/** The Euler of each quaternion that has been reached through its object. */
const eulers = /* @__PURE__ */ new WeakMap<Quaternion, Euler>();
/** The quaternions that were animated before their object was known. */
const strays = /* @__PURE__ */ new WeakSet<Quaternion>();

class TurnChannel implements Channel<object, Turn> {
  readonly rivals = AXES;
  readonly mix = mixQuaternions;
  declare readonly quaternion: Quaternion;
  /** That of the quaternion's object, if that is known. */
  declare readonly euler: Euler | undefined;
  declare readonly refresh: Refresh | undefined;
  /** Whether it slerps, and nothing more needs doing. */
  declare readonly isPlain: boolean;

  constructor(
    quaternion: Quaternion,
    euler: Euler | undefined,
    refresh: Refresh | undefined,
    slerps: boolean,
  ) {
    this.quaternion = quaternion;
    this.euler = euler;
    this.refresh = refresh;
    this.isPlain = slerps && !refresh;
  }

  read(_: unknown, earlier?: Writes): Turn {
    const { quaternion, euler } = this;
    commitAngles();
    const angles = euler && earlier ? anglesAfter(euler, earlier) : euler;
    const { x, y, z, w } = angles && earlier ? quaternion.clone().setFromEuler(angles) : quaternion;
    const turn: Turn = [x, y, z, w];
    turn.angles = angles && { x: angles.x, y: angles.y, z: angles.z, order: angles.order };
    return turn;
  }

  steer(track: Track<object, Turn>): Channel | undefined {
    return this.isPlain ? steerTurn(track, this.quaternion) : undefined;
  }

  write(_: unknown, turn: Turn): void {
    const { euler } = this;
    if (euler) dropAngles(euler);
    this.quaternion.fromArray(turn);
    if (turn.angles) restoreAngles(euler!, turn.angles);
    this.refresh?.changed();
  }
}

/** Animates a quaternion through keyframes or along a course. `owner` is its object, if that is known. */
export function addTurn(
  binder: Binder,
  quaternion: Quaternion,
  value: unknown[] | ((progress: number) => number[]),
  name: string,
  refresh: Refresh | undefined,
  owner?: Object3D,
  adapt?: (channel: Channel<object, Turn>) => Channel<object, Turn>,
): void {
  if (owner) eulers.set(quaternion, owner.rotation);
  const euler = eulers.get(quaternion);
  const slerps = Array.isArray(value) && !adapt && !binder.options.interpolate;
  const own = new TurnChannel(quaternion, euler, refresh, slerps);
  const channel = adapt?.(own) ?? own;
  if (Array.isArray(value)) binder.add(euler ?? quaternion, 'quaternion', value, name, channel);
  else binder.addCourse(euler!, 'quaternion', value, name, channel);
  if (!euler) strays.add(quaternion);
  // A track that writes nothing takes the quaternion from playbacks that know it only by itself.
  else if (strays.has(quaternion))
    binder.add(quaternion, 'quaternion', 0, name, { read: () => 0, buffer: {} });
}
