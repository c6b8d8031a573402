import { spring, stagger } from '@ease/core';
import { mixShape } from '@ease/core/shape';
import { animate } from '@ease/dom';

const ease = spring({ bounce: 0.35, duration: 650 });

// Each call takes over from the shapes that are on screen.
export function morph(paths: SVGPathElement[], shapes: string[]) {
  return animate(
    paths,
    { attr: { d: (index) => shapes[index] } },
    { interpolate: mixShape, ease, delay: stagger(45) },
  );
}
