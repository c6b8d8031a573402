/**
 * How something that plays without being a playback goes on in the one that replaces it. `save` is called before
 * it is reverted, and what that gives is passed to the `resume` of its successor.
 */
export interface Relay<Saved = unknown> {
  save(): Saved;
  resume(saved: Saved): void;
}

export const relays = /* @__PURE__ */ new WeakMap<object, Relay>();
