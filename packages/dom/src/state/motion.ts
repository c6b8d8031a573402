import { type Channel, phaseAt, type Track } from '@ease/core/adapter';
import { steadyValue } from '../css/neutral.js';
import type { Property } from '../css/property.js';
import type { Value } from '../css/value.js';
import type { TweenOptions } from '../options.js';
import type { Subject } from '../page/subject.js';
import { drives } from './drive.js';
import { type Jumper, shownAt } from './reduced-motion.js';

export type Course = (progress: number) => number;

/** What a track's channel tells those who show it. */
export interface Motion extends Channel<Subject, Value> {
  /** Whether the browser could play it. */
  readonly autonomous: boolean;
  readonly property: Property;
  /** The longhand that it is written as: the property's own name, or that of a logical twin. */
  readonly name: string;
  /** The last keyframe that does not depend on the current value. */
  readonly goal: Value | undefined;
  readonly jumper: Jumper | undefined;
  /** One axis of the path that it follows. */
  readonly course: Course | undefined;
  readonly options: TweenOptions;
  /** How many straight steps stand for its whole way where it is sampled, if it knows better than the default. */
  readonly steps?: number;
  /** It must keep in step with the motion of another element, and so is handed over at once. */
  readonly isUrgent?: boolean;
}

export type StyleTrack = Track<Subject, Value> & { readonly channel: Motion };

/** The value that a track shows at a clip time. */
export function valueShown(track: StyleTrack, time: number): Value {
  const { jumper, property, options } = track.channel;
  const value = shownAt(track, time, jumper);
  if (!property.hidden || options.interpolate) return value;
  // An easing may touch its end on the way, so time decides and not progress.
  const { track: tween, elapsed } = track.locate(time);
  const keyframes = tween.keyframes!;
  const phase = phaseAt(tween.timing, elapsed);
  const segment = keyframes.segmentAt(phase);
  const isBetween = phase > keyframes.times[segment] && phase < keyframes.times[segment + 1];
  return (
    (isBetween && steadyValue(property, keyframes.values[segment], keyframes.values[segment + 1])) || value
  );
}

/** Whether a track moves with real time or a native timeline, and core leaves its frames to the adapter. */
export function isOnItsOwn(track: StyleTrack | undefined): track is StyleTrack {
  const playhead = track?.playhead;
  if (!playhead?.realTime || !track!.channel.autonomous) return false;
  const drive = drives.get(playhead);
  return drive
    ? !(track!.channel.jumper && drive.movementRestsAt)
    : playhead.state === 'running' && !!playhead.rate;
}
