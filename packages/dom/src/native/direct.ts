import { cycleOf } from '@ease/core/adapter';
import { hasGradient } from '../css/mix.js';
import type { Value } from '../css/value.js';
import type { StyleTrack } from '../state/motion.js';
import { easingText } from './export.js';
import type { Frame } from './frames.js';
import { isKeyframe } from './range.js';

/** Whether a track is one play of one segment, which the browser can mix as it is. */
function isDirect(track: StyleTrack): boolean {
  const { timing, start, channel } = track;
  const { property, options } = channel;
  const { times, values, kick } = track.keyframes!;
  return (
    !(
      channel.course ??
      channel.jumper ??
      property.hidden ??
      options.colorSpace ??
      options.interpolate ??
      kick
    ) &&
    times.length === 2 &&
    times[1] - times[0] === 1 &&
    !hasGradient(values[0]) &&
    isKeyframe(property, values[0]) &&
    isKeyframe(property, values[1]) &&
    timing.duration > 0 &&
    timing.ease(0) === 0 &&
    !cycleOf(track) &&
    // In a timeline it may begin part-way, or have others after it.
    track.locate(start).elapsed === 0 &&
    track.locate(Infinity).track === track
  );
}

/**
 * The two keyframes of the commonest motion: tracks of one tween that go straight to their ends. It gives what
 * cutting them into pieces would, at a fraction of the cost. `still` has the values of the other axes.
 */
export function directFrames(
  moving: readonly { readonly track: StyleTrack; readonly axis: number }[],
  still: readonly Value[],
): Frame[] | undefined {
  const { timing, start, playhead } = moving[0].track;
  const from = still.slice();
  const to = still.slice();
  for (const { track, axis } of moving) {
    if (track.playhead !== playhead || track.timing !== timing || track.start !== start || !isDirect(track))
      return undefined;
    [from[axis], to[axis]] = track.keyframes!.values;
  }
  return [
    { offset: 0, values: from, easing: easingText(timing.ease) },
    { offset: 1, values: to, easing: 'linear' },
  ];
}
