function fixTarget(target: object): string {
  if ('nodeType' in target || 'window' in target)
    return 'For the page, use document.documentElement, whose scrollTop is the scroll position';
  if ('cssText' in target) return 'Give the element, rather than its style';
  if ('current' in target) return 'For a ref, give its current';
  const isThree = Object.keys(target).some((key) =>
    /^is(Object3D|Material|Color|Euler|Quaternion)$/.test(key),
  );
  return isThree || 'isVector3' in target
    ? `For three.js, use animate from '@ease/three'`
    : `For a plain object, use animate from '@ease/core'`;
}

/** Throws for an object that is no element. */
export function explainTarget(target: unknown): void {
  if (!target || typeof target !== 'object') return;
  const { nodeType } = target as Node;
  if (nodeType && nodeType !== 9) return;
  throw new TypeError(
    `Ease: a target must be an element or a selector, but is an object. ${fixTarget(target)}`,
  );
}
