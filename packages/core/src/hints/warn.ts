// The production build leaves out this folder, and every statement that calls into it. So a hint changes nothing
// but words: it warns, or it throws a fuller error where the code after it would throw a plain one.

const warned = /* @__PURE__ */ new Set<string>();

/** Warns of a call that is legal and almost surely not meant, once for each cause. */
export function warn(cause: string, message: string): void {
  if (warned.has(cause)) return;
  warned.add(cause);
  console.warn(`Ease: ${message}`);
}
