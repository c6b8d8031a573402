// As in core, the production build leaves out this folder, and every statement that calls into it.

const warned = /* @__PURE__ */ new Set<string>();

/** Warns of a call that is legal and almost surely not meant, once for each cause. */
export function warn(cause: string, message: string): void {
  if (!warned.has(cause)) console.warn(`Ease: ${message}`);
  warned.add(cause);
}
