import type { Undo } from '../page/inline.js';
import type { Styled } from '../page/subject.js';

/** Calls `onResize` when an element or its container changes size, or the slides that may overflow it do. */
export function watchSizes(element: Styled, container: Styled | undefined, onResize: () => void): Undo {
  const resizes = globalThis.ResizeObserver && new ResizeObserver(onResize);
  const observeAll = (): void => {
    for (const each of container ? [element, container, ...element.children] : [element])
      resizes?.observe(each, { box: 'border-box' });
  };
  const mutations =
    resizes &&
    container &&
    new MutationObserver(() => {
      resizes.disconnect();
      observeAll();
    });
  mutations?.observe(element, { childList: true });
  observeAll();
  return () => {
    resizes?.disconnect();
    mutations?.disconnect();
  };
}
