/**
 * An elliptical arc of SVG as cubics of at most a quarter turn: six numbers each, to follow (x0, y0). It is
 * "Conversion from endpoint to center parameterization" of SVG 2, worked where the ellipse is a unit circle.
 */
export function arcToCubics(
  x0: number,
  y0: number,
  [radiusX, radiusY, degrees, isLarge, sweep]: number[],
  x1: number,
  y1: number,
): number[] {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const chordX = (cos * (x1 - x0) + sin * (y1 - y0)) / Math.abs(radiusX);
  const chordY = (cos * (y1 - y0) - sin * (x1 - x0)) / Math.abs(radiusY);
  const halfChord = Math.hypot(chordX, chordY) / 2;
  // Radii that are too short to span the chord grow until they do.
  const growth = Math.max(halfChord, 1);
  const shortWay = 2 * Math.asin(halfChord / growth);
  const turn = (sweep ? 1 : -1) * (isLarge ? 2 * Math.PI - shortWay : shortWay);
  const count = Math.ceil(Math.abs(turn) / 1.571);
  const step = turn / count;
  // The direction of travel, which half-way is that of the chord.
  let heading = Math.atan2(chordY, chordX) - turn / 2;

  const along = (x: number, y: number, angle: number, distance: number): number[] => {
    const u = Math.abs(radiusX) * growth * distance * Math.cos(angle);
    const v = Math.abs(radiusY) * growth * distance * Math.sin(angle);
    return [x + cos * u - sin * v, y + sin * u + cos * v];
  };
  const handle = (4 / 3) * Math.tan(Math.abs(step) / 4);
  const cubics: number[] = [];
  for (let left = count; left-- > 0;) {
    cubics.push(...along(x0, y0, heading, handle));
    [x0, y0] = left ? along(x0, y0, heading + step / 2, 2 * Math.sin(Math.abs(step) / 2)) : [x1, y1];
    heading += step;
    cubics.push(...along(x0, y0, heading, -handle), x0, y0);
  }
  return cubics;
}
