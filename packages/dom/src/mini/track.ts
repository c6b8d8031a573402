import { axesOf } from './input.js';

/** One longhand, or one axis of `translate`, of one element. */
export interface Track {
  readonly element: Element & ElementCSSInlineStyle;
  readonly key: string;
  values: (string | null)[];
  readonly offsets: number[];
  readonly easing: string;
  /** Whether the easing ends where it began, as a spike does. */
  readonly returns: boolean;
  readonly timing: EffectTiming;
  /** Called when another track takes its property. The tracks of one call share it. */
  readonly onLoss: () => void;
  /** While it has its property. */
  animation?: Animation;
  /** Its value before it first had the property. */
  original?: string;
  /** The whole property's value then, and the inline text that gave it, unless another call did. */
  before?: [value: string, inline: string];
  /** The value of the other axis, where no track moves that. */
  across?: string;
}

/** WebKit may find a whole number of plays to end just inside the next, so each count falls short by this. */
export const SHORTFALL = 1e-9;

const ACROSS: Record<string, string | undefined> = { x: 'y', y: 'x' };
/** What `none` stands for. */
const REST: Record<string, string | undefined> = { translate: '0px 0px', scale: '1', rotate: '0deg' };

const writers = /* @__PURE__ */ new WeakMap<Element, Record<string, Track | undefined>>();

const writersOf = ({ element }: Track): Record<string, Track | undefined> =>
  writers.get(element) ?? writers.set(element, {}).get(element)!;

const propertyOf = ({ key }: Track): string => (ACROSS[key] ? 'translate' : key);

const joined = ({ key }: Track, own: string | null, across?: string | null): string =>
  key === 'x' ? `${own} ${across}` : key === 'y' ? `${across} ${own}` : own!;

/** The value on screen. It notes that of the other axis. */
export function read(track: Track): string {
  const { element, key } = track;
  const text = getComputedStyle(element).getPropertyValue(propertyOf(track));
  if (!ACROSS[key]) return (text === 'none' && REST[key]) || text;
  const axes = axesOf(text);
  track.across = axes[ACROSS[key]];
  return axes[key];
}

/**
 * Gives a track's animation its keyframes. Two axes that move alike share the newer animation, which keeps it
 * on the compositor. Two that do not are added up.
 */
function dress(track: Track, isNewer?: boolean): void {
  const { values, offsets, easing, returns } = track;
  const other = writersOf(track)[ACROSS[track.key]!];
  const isShared = other?.onLoss === track.onLoss && other.values.length === values.length;
  const name = propertyOf(track).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const texts = values.map((value, i) =>
    joined(track, value, isShared ? other.values[i] : other ? '0px' : track.across),
  );
  // What it rests on between plays.
  const landing = texts.at(returns ? -2 : -1)!;
  const keyframes: PropertyIndexedKeyframes = {
    [name]: [texts[0], ...texts, landing, landing],
    offset: [0, ...offsets, offsets.at(-1)!, 1],
    easing,
  };
  const effect = track.animation?.effect as KeyframeEffect | undefined;
  if (!effect) return;
  // Firefox misses a change of composite in keyframes, and WebKit ignores keyframes of null.
  effect.composite = other && isNewer && !isShared ? 'add' : 'replace';
  effect.setKeyframes(isShared && !isNewer ? [] : keyframes);
}

/** Takes the property, from `current` on if the track has yet to start. */
export function claim(track: Track, current: string): void {
  const tracks = writersOf(track);
  const older = tracks[track.key];
  const other = tracks[ACROSS[track.key]!];
  tracks[track.key] = track;
  if (track.original === undefined) {
    track.original = current;
    if (!older && (!other || other.onLoss === track.onLoss))
      track.before = [
        joined(track, current, track.across),
        track.element.style.getPropertyValue(propertyOf(track)),
      ];
    track.values = track.values.map((value) => value ?? current);
  }
  track.animation = globalThis.KeyframeEffect && track.element.animate(null, track.timing);
  // The browser would drop one that has ended once the other axis's has too.
  track.animation?.persist();
  dress(track, true);
  if (other) dress(other);
  if (!older) return;
  older.animation?.cancel();
  older.onLoss();
}

/** Takes an endless track to the end of its present play. */
export function endPlay({ animation }: Track): void {
  const effect = animation?.effect;
  effect?.updateTiming({ iterations: 1 - SHORTFALL + effect.getComputedTiming().currentIteration! });
  animation?.finish();
}

export const owns = (track: Track): boolean => writersOf(track)[track.key] === track;

/** Lets go, and leaves a value in the inline style unless another track has the property. Call `read` first. */
export function release(track: Track, value: string): void {
  const { style } = track.element;
  const tracks = writersOf(track);
  const other = tracks[ACROSS[track.key]!];
  const name = propertyOf(track);
  const text = joined(track, value, track.across);
  if (owns(track)) tracks[track.key] = undefined;
  if (tracks[track.key]) return;
  track.animation?.cancel();
  const isBack = text === track.before?.[0];
  const isAtRest = !isBack && text === REST[name];
  style.setProperty(name, isBack ? track.before![1] : isAtRest ? '' : text);
  if (isAtRest && getComputedStyle(track.element).getPropertyValue(name) !== 'none')
    style.setProperty(name, 'none');
  if (!other) return;
  other.across = value;
  dress(other);
}
