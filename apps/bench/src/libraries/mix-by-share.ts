import type { Color, Quaternion } from 'three';
import type { Tinted } from './library.js';

/** No peer mixes quaternions. Their users animate one number, and call three's own mixes with it. */
export function mixByShare(
  mesh: Tinted,
  turn: Quaternion,
  color: Color,
): [share: { t: number }, onUpdate: () => void] {
  const {
    quaternion,
    material: { color: tint },
  } = mesh;
  const [fromTurn, fromColor] = [quaternion.clone(), tint.clone()];
  const share = { t: 0 };
  const onUpdate = (): void => {
    quaternion.slerpQuaternions(fromTurn, turn, share.t);
    tint.lerpColors(fromColor, color, share.t);
  };
  return [share, onUpdate];
}
