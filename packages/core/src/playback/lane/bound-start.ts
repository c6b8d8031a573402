import { fixStarts } from '../../clip/clip.js';
import type { TweenOptions } from '../../clip/options.js';
import type { Playback } from '../../clip/playback.js';
import { readTiming, type Timing } from '../../clip/timing.js';
import type { BoundTrack } from '../../clip/track.js';
import { type Adapter, bindTween } from '../../clip/tween.js';
import type { Conductor } from '../conductor.js';
import { holdWhole, isFree, releaseWhole } from '../ledger.js';
import { readAnimateOptions } from '../play.js';
import { runOf } from '../scope/run.js';
import { start } from '../start.js';
import { noteTargets } from '../targets.js';
import type { PlayOptions } from '../types.js';
import { type Lane, laneOf } from './lane.js';
import { QuickPlayback } from './quick-playback.js';
import { fillCell, isPlain } from './ride.js';
import { adoptTracks } from './sketch.js';
import type { Site } from './store.js';

/** Tracks are compared in pairs, and a tween with more than this is not the common one. */
const MOST_TRACKS = 16;
const NO_SITES: readonly Site[] = [];

/** A quick playback of an adapter's tracks. It holds their target and each of their holders as a whole. */
class BoundPlayback extends QuickPlayback {
  readonly #tracks: readonly BoundTrack[];

  constructor(lane: Lane, tracks: readonly BoundTrack[], timing: Timing, options: PlayOptions) {
    super(lane, tracks[0].target, timing, NO_SITES, options);
    this.#tracks = tracks;
    let held = tracks[0].target;
    holdWhole(held, this);
    for (const { holder } of tracks) if (holder !== held) holdWhole((held = holder), this);
  }

  override release(): void {
    super.release();
    for (const { holder } of this.#tracks) releaseWhole(holder);
  }

  override adopt(conductor: Conductor): void {
    adoptTracks(conductor, this.#tracks);
    if (!conductor.status.hasEnded) noteTargets(this.#tracks, true);
  }
}

/** Whether tracks of one target start together from the values that are there, and nothing contests them. */
function areUndisturbed(tracks: readonly BoundTrack[]): boolean {
  if (!tracks.length || tracks.length > MOST_TRACKS || !isFree(tracks[0].target)) return false;
  for (let i = 0; i < tracks.length; i++) {
    const { target, holder, key, channel, given, start: begin } = tracks[i];
    if (target !== tracks[0].target || begin < 0 || begin !== tracks[0].start) return false;
    if ((given && given.values[0] !== null) || channel.follow || channel.release || channel.batched)
      return false;
    if (holder !== tracks[i - 1]?.holder && !isFree(holder)) return false;
    for (let j = 0; j < i; j++) if (tracks[j].holder === holder && tracks[j].key === key) return false;
  }
  return true;
}

/**
 * `animateWith` for an adapter that has `fastLane`. The commonest tween, of one target that nothing else
 * animates, starts in the lane for less time and memory. Its first write is then that of its first frame.
 */
export function animateInLane<Target, Options extends TweenOptions>(
  adapter: Adapter<Target, Options>,
  targets: unknown,
  props: unknown,
  options: (Options & PlayOptions) | undefined = {} as Options & PlayOptions,
): Playback {
  const clock = readAnimateOptions(options, adapter.options);
  const timing = readTiming(options);
  const score = bindTween(adapter as Adapter, adapter.targets(targets, options), props, options, timing);
  const { tracks } = score;
  clock.settle();
  const isCommon =
    !options.paused && !options.signal && !timing.times && timing.duration && timing.ease(0) === 0;
  // A scope needs a conductor, to put back what it changes.
  if (!isCommon || runOf() || !areUndisturbed(tracks)) return start(score, clock, options);

  fixStarts(tracks);
  const steered = tracks.map((track) => track.channel.steer?.(track));
  // Any other track may need its first write at once.
  if (tracks.some((track, i) => !steered[i] && !isPlain(track))) return start(score, clock, options);

  const lane = laneOf(clock);
  const time = lane.stamp - clock.now();
  const playback = new BoundPlayback(lane, tracks, timing, options);
  lane.board(playback, tracks.length, timing, time, 1, score.duration);
  for (let i = 0; i < tracks.length; i++) fillCell(playback, i, tracks[i], steered[i]);
  if (options.onStart ?? options.onUpdate ?? options.onRepeat) playback.assemble(options);
  clock.wake();
  return playback;
}
