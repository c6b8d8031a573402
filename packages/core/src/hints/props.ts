import { describe, isObject } from '../input/check.js';
import { misspelled } from './nearest.js';
import { isOption } from './options.js';

const USE_DOM = `use animate from '@ease/dom'`;
const USE_THREE = `use animate from '@ease/three'`;

function refuseOption(key: string): never {
  throw new TypeError(
    `Ease: the target has no ${key}. Options go in the third argument: animate(target, props, { ${key} })`,
  );
}

/** Throws for a callback among the props, before it is called as if it gave a value. */
export function explainCallbackProp(props: unknown, target: unknown): void {
  if (!isObject(props) || !isObject(target)) return;
  for (const key of ['onStart', 'onUpdate', 'onRepeat', 'onComplete'])
    if (typeof props[key] === 'function' && !(key in target)) refuseOption(key);
}

function fixField(holder: Record<string, unknown>, key: string): string | undefined {
  if (holder.nodeType === 1 || 'cssText' in holder) return `For an element's styles, ${USE_DOM}`;
  const keys: string[] = [];
  for (const each in holder) if (keys.push(each) > 1000) break;
  const meant = misspelled(key, keys);
  if (meant) return `Did you mean ${meant}?`;
  if (!holder.isObject3D) return undefined;
  if (/^[xyz]$/.test(key)) return `Use position: { ${key} }`;
  if (isObject(holder.material) && key in holder.material)
    return `Use material: { ${key} }, with animate from '@ease/three'`;
  return undefined;
}

/** Throws for a field that the holder lacks, if it can tell what was meant. */
export function explainMissingField(holder: object, key: string, name: string): void {
  if (name === key && isOption(key)) refuseOption(key);
  const fix = fixField(holder as Record<string, unknown>, key);
  if (fix) throw new TypeError(`Ease: the target has no ${name}. ${fix}`);
}

/** Throws for one value, or keyframes of text, where three.js keeps a colour as an object. */
export function explainObjectValue(object: object, value: unknown, name: string): void {
  if (!(object as { isColor?: boolean }).isColor || (isObject(value) && !Array.isArray(value))) return;
  if (Array.isArray(value) && value.some(isObject)) return;
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `Ease: ${name} must be an object of props, but is ${describe(value)}. For a colour of three.js, ${USE_THREE}`,
  );
}

/** Throws for a selector. */
export function explainTarget(input: unknown): void {
  if (typeof input === 'string')
    throw new TypeError(
      `Ease: a target must be an object, but is ${describe(input)}. For a selector, ${USE_DOM}`,
    );
}

/** Throws for the start of a style that is not set inline. */
export function explainEmptyStart(from: unknown, to: unknown, name: string): void {
  if (from !== '') return;
  throw new TypeError(
    `Ease: ${name} cannot go from '' to ${describe(to)}. Give it [from, to], or for an element's styles ${USE_DOM}`,
  );
}
