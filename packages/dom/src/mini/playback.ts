import type { PlaybackOutcome, PlaybackState } from '@ease/core';
import { checkNumber } from '@ease/core/adapter';
import { claim, endPlay, owns, read, release, type Track } from './track.js';
import type { AnimateOptions, Playback } from './types.js';

/** Makes writes that start no CSS transition. */
function withoutTransitions(tracks: Track[], write: () => void): void {
  const styles = tracks.map(({ element }) => element.style);
  const saved = styles.map((style) => {
    // A longhand has no text while its shorthand holds `var()`.
    const name = style.transition ? 'transition' : 'transitionDuration';
    return { [name]: style[name] };
  });
  for (const style of styles) style.transitionDuration = '0s';
  write();
  // Reading makes the browser take the new values in while the time is 0.
  tracks.forEach(read);
  styles.forEach((style, i) => Object.assign(style, saved[i]));
}

/**
 * The controls of some tracks. The browser keeps the time, in an animation that moves nothing. A finish
 * leaves the keyframe at the index `finale` as it was given, if there is one.
 */
export function playbackOf(
  duration: number,
  finale: number | undefined,
  { paused, signal }: AnimateOptions,
  makeTracks: (onLoss: () => void) => Track[],
): Playback {
  const tracks = makeTracks(() => tracks.some(owns) || end('stopped'));
  let state: PlaybackState = 'stopped';
  let rate = 1;
  /** The time while it does not run. */
  let held = 0;
  let clock: Animation | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let finished = Promise.resolve<PlaybackOutcome>(state);
  let settle: ((outcome: PlaybackOutcome) => void) | undefined;

  const now = (): number => Math.max(0, (clock?.currentTime as number | undefined) ?? held);
  const endTime = (): number => (rate < 0 ? 0 : duration);
  const stop = (): Playback => end('stopped');

  /** Holds or runs from a time. With `claims`, it takes back the properties that it lacks. */
  function go(time: number, next: PlaybackState, claims = true): Playback {
    if (signal?.aborted) return playback;
    if (!settle) finished = new Promise((resolve) => (settle = resolve));
    signal?.addEventListener('abort', stop);
    const lacking = tracks.filter((track) => claims && !owns(track));
    lacking.map(read).forEach((current, i) => claim(lacking[i], current));
    held = time;
    state = next;
    clock ??= globalThis.KeyframeEffect && new Animation(new KeyframeEffect(null, null, duration));
    for (const animation of [clock, ...tracks.filter(owns).map((track) => track.animation)]) {
      if (!animation) continue;
      // Playing may rewind it, and is refused backwards if it is endless, so the rate and time come after.
      animation.playbackRate = 1;
      animation[next === 'paused' ? 'pause' : 'play']();
      animation.playbackRate = rate;
      animation.currentTime = time;
    }
    clearTimeout(timer);
    if (next === 'paused') return playback;
    const left = (endTime() - time) / rate;
    if (!left) return end('finished');
    if (clock) clock.onfinish = () => clock?.playState === 'finished' && end('finished');
    // A hidden tab sends no events, and jsdom has no animations.
    if (left < 2 ** 31) timer = setTimeout(() => (!clock || document.hidden) && playback.finish(), left);
    return playback;
  }

  function end(outcome: PlaybackOutcome, reverts?: boolean): Playback {
    const leaving = tracks.filter((track) => (reverts ? track.original !== undefined : owns(track)));
    const isOnKeyframe = outcome === 'finished' && rate >= 0 && finale !== undefined;
    const values = leaving.map((track) => {
      const current = read(track);
      return reverts ? track.original! : isOnKeyframe ? track.values.at(finale)! : current;
    });
    // A browser rounds its times, and `play` must know an end when it sees one.
    held = reverts ? 0 : outcome === 'finished' && endTime() < Infinity ? endTime() : now();
    withoutTransitions(leaving, () => leaving.forEach((track, i) => release(track, values[i])));
    clock?.cancel();
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    if (settle || reverts) state = outcome;
    settle?.(outcome);
    clock = settle = undefined;
    return playback;
  }

  const playback: Playback = {
    duration,
    get state() {
      return state;
    },
    get finished() {
      return finished;
    },
    get time() {
      return now();
    },
    get rate() {
      return rate;
    },
    set rate(given) {
      rate = checkNumber('rate', given);
      if (settle) go(now(), state, false);
    },
    // oxlint-disable-next-line unicorn/no-thenable -- a playback is meant to be awaited
    then: (onEnd, onError) => finished.then(onEnd, onError),
    play: () => go(now() === endTime() && duration < Infinity ? duration - now() : now(), 'running'),
    pause: () => (state === 'running' ? go(now(), 'paused', false) : playback),
    seek: (time) =>
      go(
        Math.min(Math.max(checkNumber('the time', time), 0), duration),
        state === 'running' ? state : 'paused',
      ),
    reverse() {
      rate = -rate || -1;
      return go(now(), 'running');
    },
    finish() {
      go(endTime() < Infinity ? endTime() : now(), 'paused');
      if (endTime() === Infinity) tracks.forEach(endPlay);
      return end('finished');
    },
    stop,
    revert: () => end('stopped', true),
  };
  return go(0, paused ? 'paused' : 'running', !paused);
}
