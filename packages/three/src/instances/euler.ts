// Between XYZ Euler angles and quaternions, in place in packed arrays.

export function turnOfAngles(angles: Float32Array, at: number, out: Float32Array, to: number): void {
  const cx = Math.cos(angles[at] / 2);
  const sx = Math.sin(angles[at] / 2);
  const cy = Math.cos(angles[at + 1] / 2);
  const sy = Math.sin(angles[at + 1] / 2);
  const cz = Math.cos(angles[at + 2] / 2);
  const sz = Math.sin(angles[at + 2] / 2);
  out[to] = sx * cy * cz + cx * sy * sz;
  out[to + 1] = cx * sy * cz - sx * cy * sz;
  out[to + 2] = cx * cy * sz + sx * sy * cz;
  out[to + 3] = cx * cy * cz - sx * sy * sz;
}

const halfTurnOn = (angle: number): number => angle + (angle > 0 ? -Math.PI : Math.PI);

/** Of the two sets of angles that give a rotation, it takes that with less x and z, so a yaw stays a yaw. */
export function anglesOfTurn(turns: Float32Array, at: number, out: Float32Array, to: number): void {
  const x = turns[at];
  const y = turns[at + 1];
  const z = turns[at + 2];
  const w = turns[at + 3];
  // The last column of the matrix. At a quarter turn about y, x and z turn about one line, and x takes it all.
  const sine = 2 * (x * z + w * y);
  const below = 2 * (w * x - y * z);
  const ahead = 1 - 2 * (x * x + y * y);
  const cosine = Math.hypot(below, ahead);
  const isLocked = cosine < 1e-4;
  const pitch = isLocked ? 2 * Math.atan(x / w) : Math.atan2(below, ahead);
  const yaw = Math.atan2(sine, cosine);
  const roll = isLocked ? 0 : Math.atan2(2 * (w * z - x * y), 1 - 2 * (y * y + z * z));
  const isFlipped = Math.abs(pitch) + Math.abs(roll) > Math.PI + 1e-3;
  out[to] = isFlipped ? halfTurnOn(pitch) : pitch;
  out[to + 1] = isFlipped ? halfTurnOn(-yaw) : yaw;
  out[to + 2] = isFlipped ? halfTurnOn(roll) : roll;
}
