import { checkParameters, refuse } from '@ease/core/adapter';

/** Checks the names of a call's options, and its callbacks. `own` are the names that only this call has. */
export function checkOptions(call: string, options: object, own: readonly string[]): void {
  checkParameters(call, options, [...own, 'source', 'axis', 'inset', 'signal']);
  for (const [key, value] of Object.entries(options)) {
    if (/^on[A-Z]/.test(key) && value !== undefined && typeof value !== 'function')
      refuse(key, value, 'a function');
  }
}
