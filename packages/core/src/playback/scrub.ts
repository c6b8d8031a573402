import { clamp } from '../interpolate/lerp.js';
import { flush } from './batch.js';
import type { Conductor } from './conductor.js';
import { stopLosers } from './ownership.js';

/**
 * Sets the time of a paused playback from outside, as scrolling would. Unlike a seek it fires the calls that it
 * crosses, either way. Unlike a clock it ends nothing, so the playback keeps its properties at both ends.
 */
export function scrub(conductor: Conductor, time: number): void {
  const { cursor, claims } = conductor;
  const to = clamp(time, 0, cursor.duration);
  conductor.prepare();
  if (conductor.state !== 'paused') return;
  // What another playback has taken stays with it.
  if (claims.claimAll(to, false)) conductor.show(cursor.shown, true);
  stopLosers();
  conductor.travel(to, to < cursor.shown ? -1 : 1);
  conductor.arrive(false);
  flush();
}
