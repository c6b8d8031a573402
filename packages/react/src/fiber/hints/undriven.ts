import type { Clock } from '@ease/core';

/** The clocks that have had an `EaseClock`, or a warning. */
const settled = /* @__PURE__ */ new WeakSet<Clock>();

export function noteDriven(clock: Clock): void {
  settled.add(clock);
}

/** Looks once the other effects of this commit have run. */
export function warnIfUndriven(clock: Clock): void {
  void Promise.resolve().then(() => {
    if (settled.has(clock)) return;
    settled.add(clock);
    console.warn('Ease: nothing moves the clock of this Canvas. Put <EaseClock /> inside it');
  });
}
