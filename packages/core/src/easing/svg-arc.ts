/**
 * Adds an elliptical arc of SVG to `points`, as cubics of at most a quarter turn. It is "Conversion from endpoint
 * to center parameterization" of SVG 2, worked where the ellipse is a unit circle.
 */
export function addArc(points: number[], [endX, endY]: number[], arc: number[]): void {
  const [radiusX, radiusY, , isLarge, sweep] = arc.map(Math.abs);
  const tilt = (arc[2] * Math.PI) / 180;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  let [x, y] = points.slice(-2);
  const chordX = (cos * (endX - x) + sin * (endY - y)) / radiusX;
  const chordY = (cos * (endY - y) - sin * (endX - x)) / radiusY;
  const halfChord = Math.hypot(chordX, chordY) / 2;
  // Radii that are too short to span the chord grow until they do.
  const growth = Math.max(halfChord, 1);
  const shortWay = 2 * Math.asin(halfChord / growth);
  // An arc that ends where it starts is left out.
  const turn = halfChord && (isLarge ? 2 * Math.PI - shortWay : shortWay);
  const count = Math.ceil(turn / 1.571);
  const step = turn / count;
  const handle = (4 / 3) * Math.tan(step / 4);

  /** A point at a distance from (x, y), in the direction of travel after so many steps. Half-way that is the chord's. */
  const along = (steps: number, distance: number): number[] => {
    const angle = Math.atan2(chordY, chordX) + (sweep || -1) * (steps * step - turn / 2);
    const u = radiusX * growth * distance * Math.cos(angle);
    const v = radiusY * growth * distance * Math.sin(angle);
    return [x + cos * u - sin * v, y + sin * u + cos * v];
  };
  for (let i = 1; i <= count; i++) {
    points.push(...along(i - 1, handle));
    [x, y] = i < count ? along(i - 0.5, 2 * Math.sin(step / 2)) : [endX, endY];
    points.push(...along(i, -handle), x, y);
  }
}
