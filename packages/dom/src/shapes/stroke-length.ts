/** How many chords stand for a stroke that has to be walked. */
const STEPS = 200;

/**
 * The length that a dash must have to cover a shape's stroke. Dashes start anew in each subpath, so that is
 * the length of the longest. They count in `pathLength` if it is set, and a non-scaling stroke's in pixels.
 */
export function strokeLength(shape: SVGGeometryElement, style: CSSStyleDeclaration): number {
  // Chromium and WebKit cannot measure every shape that is not displayed, so a copy is shown for a moment.
  const stage =
    shape.checkVisibility?.() === false && (shape.ownerSVGElement?.cloneNode() as SVGElement | undefined);
  if (stage) {
    shape = stage.appendChild(shape.cloneNode() as typeof shape);
    for (const each of [stage, shape]) each.style.cssText += ';display:block!important;position:fixed';
    shape.ownerDocument.documentElement.append(stage);
  }
  // jsdom measures nothing.
  const total = shape.getTotalLength?.() ?? 0;
  const matrix = style.vectorEffect === 'non-scaling-stroke' && shape.getScreenCTM?.();
  let longest = total;
  if (total && (matrix || /\S\s*m/i.test(shape.getAttribute('d')!))) {
    const step = total / STEPS;
    let last = shape.getPointAtLength(0);
    for (let i = 1, length = (longest = 0); i <= STEPS; i++) {
      const point = shape.getPointAtLength(i * step);
      const x = point.x - last.x;
      const y = point.y - last.y;
      const chord = Math.hypot(x, y);
      const scale = matrix && Math.hypot(matrix.a * x + matrix.c * y, matrix.b * x + matrix.d * y) / chord;
      longest = Math.max(longest, (length += step * (scale || 1)));
      // A chord that is longer than its step has jumped to another subpath, and counts for both.
      if (chord > 1.1 * step) length = step * (scale || 1);
      last = point;
    }
  }
  if (stage) stage.remove();
  return longest * (+shape.getAttribute('pathLength')! / total || 1);
}
