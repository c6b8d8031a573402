import { drives } from '../state/drive.js';
import { type PropertyState, statesOf } from '../state/property-state.js';
import { effectOf, haveSameTiming, type Model, type Part } from './effect.js';
import type { Plan } from './plan.js';
import { Follower } from './timeline.js';

/** One native animation, which plays the properties of a subject that have the same timing. */
interface Player {
  readonly parts: Part[];
  follower?: Follower;
}

/** A property's plan. It has none while it is not played natively. */
export type PlanOf = (state: PropertyState) => Plan | undefined;

const players = /* @__PURE__ */ new WeakMap<PropertyState, Player>();

/** One property that the compositor cannot run keeps the whole effect off it, and a few may be either kind. */
const kindOf = ({ property: { name, composited } }: PropertyState): string | undefined =>
  composited === 'sometimes' ? name : composited;

function canShare(a: Part, b: Part): boolean {
  return (
    kindOf(a.state) === kindOf(b.state) &&
    a.plan.lead === b.plan.lead &&
    a.plan.start === b.plan.start &&
    haveSameTiming(a.plan, b.plan)
  );
}

/** Breaks up a player. Its animation passes to a property that goes on with one of the same tracks, or ends. */
function disband({ parts, follower }: Player, planOf: PlanOf, heirs: Map<PropertyState, Follower>): void {
  for (const { state } of parts) players.delete(state);
  const heir = parts.find(
    ({ state, plan }) =>
      planOf(state) &&
      drives.get(planOf(state)!.lead) === drives.get(plan.lead) &&
      plan.moving.some(({ track, axis }) => state.tracks[axis] === track),
  );
  if (heir && follower) heirs.set(heir.state, follower);
  else follower?.end(parts[0].plan.lead.state === 'finished');
}

/** Gives a property a place in a player that is being put together, or in a new one. */
function enlist(part: Part, heir: Follower | undefined, forming: Set<Player>): Player {
  const { state } = part;
  const player = statesOf(state.subject)
    .map((sibling) => players.get(sibling)!)
    .find((other) => forming.has(other) && !(heir && other.follower) && canShare(other.parts[0], part)) ?? {
    parts: [],
  };
  player.parts.push(part);
  player.follower ??= heir;
  players.set(state, player);
  forming.add(player);
  return player;
}

/** Makes the native animations of these properties match their plans. One that fails harms no other. */
export function updatePlayers(states: readonly PropertyState[], planOf: PlanOf, errors: unknown[]): void {
  const loose = [...states];
  const heirs = new Map<PropertyState, Follower>();
  for (const state of states) {
    const player = players.get(state);
    if (!player || player.parts.some(({ plan }) => plan === planOf(state))) continue;
    disband(player, planOf, heirs);
    for (const part of player.parts) loose.push(part.state);
  }

  const forming = new Set<Player>();
  const playing = new Set<Player>();
  for (const state of loose) {
    const plan = planOf(state);
    if (plan) playing.add(players.get(state) ?? enlist({ state, plan }, heirs.get(state), forming));
  }

  const recent: Model[] = [];
  for (const player of playing) {
    const [{ state, plan }] = player.parts;
    try {
      if (forming.has(player)) {
        const effect = effectOf(player.parts, recent);
        player.follower?.replace(effect);
        player.follower ??= new Follower(state.subject, effect);
      }
      player.follower?.synchronise(plan.lead, plan.start);
    } catch (error) {
      errors.push(error);
    }
  }
}
