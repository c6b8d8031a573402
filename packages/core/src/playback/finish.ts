import { withLastPlay } from '../clip/endless.js';
import { closeBatch, openBatch } from './batch.js';
import type { Conductor } from './conductor.js';
import { stopLosers } from './ownership.js';

/** Where each endless playback was when it was last finished. */
const cuts = /* @__PURE__ */ new WeakMap<Conductor, number>();

/** Takes a playback to the end of its direction, with or without the properties that it has lost. */
export function finish(conductor: Conductor, reclaims: boolean): void {
  const { cursor, claims, status, callbacks } = conductor;
  conductor.prepare();
  callbacks?.fireRest();
  if (status.isAborted) return;
  const wasFinished = status.state === 'finished';
  const goTo = (end: number): void => {
    if (status.state === 'stopped') conductor.enter('paused');
    callbacks?.turn();
    cursor.leaveFor(end);
    const hasClaimed = claims.claimAll(end, reclaims);
    if (wasFinished) {
      conductor.show(end, true);
      claims.releaseAll(cursor.shown);
    } else {
      if (hasClaimed) conductor.show(cursor.shown, true);
      conductor.arrive(conductor.travel(end) === undefined);
    }
  };
  openBatch();
  if (cursor.end < Infinity) goTo(cursor.end);
  else {
    const cut = (wasFinished && cursor.shown ? cuts.get(conductor) : undefined) ?? cursor.present;
    cuts.set(conductor, cut);
    withLastPlay(claims.schedule?.parts ?? claims.tracks, cut, goTo);
  }
  stopLosers();
  closeBatch();
}
