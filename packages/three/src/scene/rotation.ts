import type { Binder, Channel } from '@ease/core/adapter';
import type { Euler, Object3D, Quaternion } from 'three';
import { mixQuaternions } from '../values/quaternion.js';
import { anglesAfter, commitAngles, type Stage, stageOf, type Turn, type Writes } from './angles.js';
import type { Refresh } from './refresh.js';

const AXES: readonly string[] = ['x', 'y', 'z'];
/** The Euler of each quaternion that has been reached through its object. */
const eulers = /* @__PURE__ */ new WeakMap<Quaternion, Euler>();
/** The quaternions that were animated before their object was known. */
const strays = /* @__PURE__ */ new WeakSet<Quaternion>();

class TurnChannel implements Channel<object, Turn> {
  readonly rivals = AXES;
  readonly mix = mixQuaternions;
  declare readonly quaternion: Quaternion;
  declare readonly stage: Stage | undefined;
  declare readonly refresh: Refresh | undefined;

  constructor(quaternion: Quaternion, stage: Stage | undefined, refresh: Refresh | undefined) {
    this.quaternion = quaternion;
    this.stage = stage;
    this.refresh = refresh;
  }

  read(_: unknown, earlier?: Writes): Turn {
    const { quaternion, stage } = this;
    if (!stage) return quaternion.toArray();
    commitAngles();
    const angles = anglesAfter(stage.euler, earlier ?? []);
    return Object.assign((earlier ? quaternion.clone().setFromEuler(angles) : quaternion).toArray(), {
      angles,
    });
  }

  write(_: unknown, turn: Turn): void {
    const { stage } = this;
    stage?.drop();
    this.quaternion.fromArray(turn);
    if (turn.angles && stage && !stage.euler.equals(turn.angles)) stage.euler.copy(turn.angles);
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
  adapt = (channel: Channel<object, Turn>) => channel,
): void {
  if (owner) eulers.set(quaternion, owner.rotation);
  const euler = eulers.get(quaternion);
  const channel = adapt(new TurnChannel(quaternion, euler && stageOf(euler, refresh), refresh));
  if (Array.isArray(value)) binder.add(euler ?? quaternion, 'quaternion', value, name, channel);
  else binder.addCourse(euler!, 'quaternion', value, name, channel);
  if (!euler) strays.add(quaternion);
  // A track that writes nothing takes the quaternion from playbacks that know it only by itself.
  else if (strays.has(quaternion))
    binder.add(quaternion, 'quaternion', 0, name, { read: () => 0, buffer: {} });
}
