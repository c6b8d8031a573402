import type { Track } from '@ease/core/adapter';
import type { Matrix4, Object3D } from 'three';
import { numbersAt, turnAt } from '../scene/readers.js';
import type { Move } from './move.js';
import { matrixWith, type View } from './view.js';

/** All that one clip does to a holder. */
type TracksOn = (holder: object) => readonly Track[];

/** Milliseconds before its end at which a move looks at what jumps just then. */
const JUST_BEFORE = 1e-6;

/** The scene at a clip time: as the clip has it, and otherwise as it is. */
function viewOf(tracksOn: TracksOn, timeFor: (tracks: readonly Track[]) => number): View {
  const view: View = {
    vector(vector) {
      const tracks = tracksOn(vector);
      return vector.clone().fromArray(numbersAt(vector, tracks, timeFor(tracks)));
    },
    space: ({ parent, matrix }) =>
      parent ? view.space(parent).multiply(matrixOf(parent)) : matrix.clone().identity(),
  };
  function matrixOf(object: Object3D): Matrix4 {
    const { position, rotation, scale, matrix } = object;
    // A track with no keyframes on a bare quaternion only claims it.
    const turns = [...tracksOn(rotation), ...tracksOn(object.quaternion).filter((track) => track.keyframes)];
    const isMoved = turns.length + tracksOn(position).length + tracksOn(scale).length;
    if (!isMoved && !object.matrixAutoUpdate && matrix.determinant()) return matrix.clone();
    const quaternion = object.quaternion.clone();
    if (turns.length) turnAt(rotation, turns, timeFor(turns), quaternion);
    return matrixWith(object, { quaternion, position: view.vector(position), scale: view.vector(scale) });
  }
  return view;
}

/** Has a move see the scene as its clip has it, so that it gives the same whichever frames came before. */
export function meetClip(move: Move, tracksOn: TracksOn): void {
  move.viewAt = ({ start, timing }, elapsed) => {
    const length =
      timing.duration + (timing.repeat && timing.repeat * (timing.duration + timing.repeatDelay));
    const time = start + Math.max(0, Math.min(elapsed, length));
    const isOver = length > 0 && elapsed >= length - JUST_BEFORE;
    // What begins as the move ends, such as a cut to another place, comes after it.
    const begins = (track: Track): boolean => Math.abs(track.locate(time).elapsed) < JUST_BEFORE;
    return viewOf(tracksOn, (tracks) => (isOver && tracks.some(begins) ? time - JUST_BEFORE : time));
  };
}
