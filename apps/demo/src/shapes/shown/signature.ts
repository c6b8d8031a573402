import { easeInOutSine, timeline } from '@ease/core';
import { draw, tween } from '@ease/dom';

export function sign(strokes: Iterable<SVGPathElement>) {
  const signature = timeline();
  for (const stroke of strokes) {
    const duration = 1.8 * stroke.getTotalLength();
    signature.add(
      tween(stroke, draw([0, 1]), { duration, ease: easeInOutSine }),
      // The pen lifts between strokes.
      '+=90',
    );
  }
  return signature;
}
