import { describe } from '../input/check.js';
import { misspelled } from './nearest.js';

/** What to write, given the value that the other library's option had. */
type Fix = string | ((value: unknown) => string | undefined);

const shown = (value: unknown, otherwise: string): string =>
  typeof value === 'string' || typeof value === 'number' ? describe(value) : otherwise;

const spring =
  (key: string): Fix =>
  (value) =>
    `Use ease: spring({ ${key}: ${shown(value, '…')} })`;
const PAUSED = 'Use paused: true to start paused';
const YOYO = 'Use yoyo: true to run every other play backwards';

function fixStagger(value: unknown): string {
  if (typeof value !== 'number') return 'Use delay: stagger(milliseconds, { from })';
  return `Use delay: stagger(${Math.abs(value) < 5 ? Math.round(1000 * value) : value}), in milliseconds`;
}

function fixType(value: unknown): string {
  if (value === 'spring') return 'Use ease: spring({ stiffness, damping }) or ease: spring({ bounce })';
  return value === 'inertia' || value === 'decay' ? 'Use ease: decay({ velocity })' : 'Leave it out';
}

const fixCount = (value: unknown, first: number): string =>
  `Use repeat: ${typeof value === 'number' && value >= first ? value - first : value === false ? 0 : Infinity}`;

/** The options of GSAP, Motion, anime.js and Web Animations, each with an option that its fix needs, if any. */
const FOREIGN: Readonly<Record<string, readonly [fix: Fix, needs: string]>> = {
  easing: [(value) => `Use ease: ${shown(value, '…')}`, 'ease'],
  type: [fixType, 'times'],
  stiffness: [spring('stiffness'), 'times'],
  damping: [spring('damping'), 'times'],
  mass: [spring('mass'), 'times'],
  bounce: [spring('bounce'), 'times'],
  visualDuration: ['Use ease: spring({ bounce, period }), in milliseconds', 'times'],
  stagger: [fixStagger, 'times'],
  offset: ['Use times, from 0 to 1 for each keyframe', 'times'],
  keyframes: ['Give each prop an array of values, such as { x: [0, 100, 50] }', 'times'],
  startAt: ['Give the prop its start, such as { x: [0, 100] }', 'times'],
  fill: ['Leave it out: values stay when a tween ends', 'times'],
  loop: [(value) => fixCount(value, 0), 'repeat'],
  iterations: [(value) => fixCount(value, 1), 'repeat'],
  loopDelay: ['Use repeatDelay', 'repeat'],
  repeatType: [(value) => (value === 'loop' ? 'Leave it out: that is what repeat does' : YOYO), 'yoyo'],
  alternate: [YOYO, 'yoyo'],
  direction: [(value) => (value === 'alternate' ? YOYO : 'Swap the keyframes, or call reverse()'), 'yoyo'],
  defaults: ['Keep the options in an object, and give that to each tween', 'repeat'],
  autoplay: [PAUSED, 'paused'],
  onBegin: ['Use onStart', 'onStart'],
  begin: ['Use onStart', 'onStart'],
  onPlay: ['Use onStart', 'onStart'],
  update: ['Use onUpdate', 'onUpdate'],
  onRender: ['Use onUpdate', 'onUpdate'],
  onLoop: ['Use onRepeat', 'onRepeat'],
  complete: ['Use onComplete', 'onComplete'],
  onFinish: ['Use onComplete', 'onComplete'],
  playbackRate: ['Set rate on the playback', 'repeat'],
  timeScale: ['Set rate on the playback', 'repeat'],
  scrollTrigger: [`Give a tween to scroll() or inView(), from '@ease/dom'`, 'repeat'],
  each: ['Give it as the first argument, in milliseconds', 'grid'],
  amount: ['Give stagger(total / (count - 1)), in milliseconds', 'grid'],
  tension: ['Use stiffness', 'stiffness'],
  friction: ['Use damping', 'stiffness'],
  velocity: ['Give it to animate() or tween(), beside ease', 'stiffness'],
};

const OF_A_PLAYBACK = /^(clock|paused|overwrite|signal|on(Start|Update|Repeat|Complete))$/;
const OF_A_TWEEN = /^(duration|ease|times|velocity|interpolate|delay|repeat|repeatDelay|yoyo)$/;

/** Whether `animate` has an option of this name, here or in another library. */
export const isOption = (key: string): boolean =>
  OF_A_PLAYBACK.test(key) || OF_A_TWEEN.test(key) || /^(easing|stagger|loop|alternate|autoplay)$/.test(key);

function fixOption(name: string, key: string, value: unknown, keys: readonly string[]): string | undefined {
  if (name === 'spring' && key === 'visualDuration') return 'Use period or duration, in milliseconds';
  const [fix, needs] = Object.hasOwn(FOREIGN, key) ? FOREIGN[key] : [];
  if (needs && keys.includes(needs)) return typeof fix === 'function' ? fix(value) : fix;
  if (name === 'timeline' && OF_A_PLAYBACK.test(key)) return 'Give it to play()';
  if (/^(timeline|play)$/.test(name) && OF_A_TWEEN.test(key)) return 'Give it to tween()';
  return undefined;
}

/** Throws for a key that is no option of the function `name`, if it can tell what was meant. */
export function explainOption(name: string, key: string, value: unknown, keys: readonly string[]): void {
  const fix = fixOption(name, key, value, keys);
  if (fix) throw new TypeError(`Ease: ${describe(key)} is not an option of ${name}(). ${fix}`);
  const meant = misspelled(key, keys);
  if (!meant) return;
  throw new TypeError(
    `Ease: an option of ${name}() must be one of ${keys.join(', ')}, but is ${describe(key)}. Did you mean ${meant}?`,
  );
}

/** Throws for a duration that is given in place of the options. */
export function explainOptions(name: string, options: unknown, keys: readonly string[]): void {
  if (typeof options !== 'number' || !keys.includes('times')) return;
  throw new RangeError(
    `Ease: the options of ${name}() must be an object, but is ${options}. Use { duration: ${options} }, in milliseconds`,
  );
}

export function explainRepeat(repeat: unknown): void {
  if (repeat !== -1 && repeat !== true) return;
  throw new (repeat === true ? TypeError : RangeError)(
    `Ease: repeat must be a whole number, 0 or more, but is ${repeat}. To go on for ever, use repeat: Infinity`,
  );
}

/** Throws for GSAP's `'<0.2'` and anime.js's `'<<'`. */
export function explainPosition(at: string): void {
  const [, anchor, sign, digits] = /^([<>])([-+]?)(\d*\.?\d{1,9})$/.exec(at.slice(0, 30)) ?? [];
  const meant = anchor ? `${anchor}${sign || '+'}=${Math.round(1000 * +digits)}` : at === '<<' && '<';
  if (meant) throw new TypeError(`Ease: a position cannot be '${at}'. Use '${meant}', in milliseconds`);
}
