/** A value as an error message shows it: short, and with strings in quotes. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 60 ? `${value.slice(0, 60)}…` : value}'`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return isObject(value) ? 'an object' : String(value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/**
 * Throws "`name` must be `wanted`, but is `value`". A number is the right kind of thing with the wrong
 * value in nearly every check, so it gets a RangeError and anything else a TypeError. The production
 * build of Ease's own packages passes no `wanted`.
 */
export function refuse(name: string, value: unknown, wanted: string): never {
  throw new (typeof value === 'number' ? RangeError : TypeError)(
    `Ease: ${name} ${wanted ? `must be ${wanted}, but is` : 'cannot be'} ${describe(value)}`,
  );
}

/** Returns `value` if it is a finite number of at least `min`, and throws otherwise. */
export function checkNumber(name: string, value: unknown, min = -Infinity): number {
  return Number.isFinite(value) && (value as number) >= min
    ? (value as number)
    : refuse(name, value, min > -Infinity ? `a finite number, ${min} or more` : 'a finite number');
}
