import type { Styled } from '../page/subject.js';

const PLACING = /(top|right|bottom|left|inset|margin)[^;]*/g;

const placingOf = ({ style }: Styled): string | undefined => style.cssText.match(PLACING)?.join();

/** Notes where layout has put an element, and gives a cheap way to ask whether it has moved since. */
export function landmarkOf(element: Styled): () => boolean {
  const box = element as HTMLElement;
  const { offsetTop, offsetLeft } = box;
  const placing = placingOf(box);
  // A link may write its own subject's `top`, and would then chase it. What others write inline is observed.
  return () => (box.offsetTop !== offsetTop || box.offsetLeft !== offsetLeft) && placingOf(box) === placing;
}
