import type { BoundTrack } from '../clip/track.js';
import { isAwaited } from '../playback/ledger.js';
import { warn } from './warn.js';

/** A playback, as far as it tells when it was started. */
interface Run {
  readonly serial: number;
  readonly time: number;
  readonly rate: number;
  readonly cursor: { readonly clock: { now(): number } };
}

interface Start {
  readonly serial: number;
  readonly clock: WeakRef<object>;
  readonly moment: number;
}

/** Calls that are closer than this, in milliseconds, were made together, and so are a sequence. */
const SAME_FRAME = 2;

/** The newest call that took each field while an older one waited for it. */
const newest = /* @__PURE__ */ new WeakMap<object, Map<string, Start>>();

const momentOf = ({ time, rate, cursor }: Run): number => cursor.clock.now() - time / rate;

/** Told of each track that takes its property. Warns if it has waited through a call from a later frame. */
export function warnOfTakeBack(track: BoundTrack): void {
  const { holder, key } = track;
  const isTurn = track.claim === 'waiting';
  if (!isTurn && !isAwaited(track)) return;
  const run = track.playhead as unknown as Run;
  if (!(run.rate > 0)) return;
  const starts = newest.get(holder) ?? newest.set(holder, new Map()).get(holder)!;
  const last = starts.get(key);
  const { clock } = run.cursor;
  if (!last || last.clock.deref() !== clock || last.serial <= run.serial) {
    starts.set(key, { serial: run.serial, clock: new WeakRef(clock), moment: momentOf(run) });
  } else if (isTurn && last.moment - momentOf(run) > SAME_FRAME) {
    warn(
      'overwrite',
      `an older tween has come out of its delay, and taken ${key} back from a newer call. ` +
        'To give the newer call the last word, give it overwrite: true',
    );
  }
}
