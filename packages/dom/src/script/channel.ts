import type { Channel, Track } from '@ease/core/adapter';
import { followJumper, type Jumper, shownAt } from '../state/reduced-motion.js';

/** A channel that script writes in each frame, and that can jump for reduced motion. */
export function scriptChannel<Value>(
  read: () => Value,
  write: (value: Value) => void,
  jumper: Jumper | undefined,
): Channel<Element, Value> {
  const show = (track: Track<Element, Value>, time: number): void => write(shownAt(track, time, jumper));
  return {
    read,
    write: (_, value) => write(value),
    follow(track) {
      followJumper(jumper, track);
      show(track, track.playhead!.time);
    },
    release: show,
  };
}
