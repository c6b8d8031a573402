import { type Contour, reverse, SAMPLES } from './contour.js';

/** A contour, with those that lie directly inside it. */
export interface Region {
  contour: Contour;
  readonly inner: Region[];
  /** Whether it overlaps another, so that its direction decides what the nonzero rule fills. */
  overlaps?: boolean;
  /** Another region, of those that are tied to this one by overlaps. */
  leader?: Region;
}

const leaderOf = (region: Region): Region =>
  region.leader ? (region.leader = leaderOf(region.leader)) : region;

/** The share of a contour's samples that another contour encloses, trying one in every `step`. */
function shareInside({ samples }: Contour, { polygon, box }: Contour, step: number): number {
  let count = 0;
  for (let at = 0; at < samples.length; at += 2 * step) {
    const x = samples[at];
    const y = samples[at + 1];
    if (Math.abs(x - box[0]) > box[2] || Math.abs(y - box[1]) > box[3]) continue;
    let winding = 0;
    for (let i = 0, last = polygon.length - 2; i < polygon.length; last = i, i += 2) {
      const from = polygon[last + 1] - y;
      const to = polygon[i + 1] - y;
      if (from > 0 !== to > 0 && ((polygon[last] - x) * to - (polygon[i] - x) * from) / (to - from) > 0)
        winding += to > 0 ? 1 : -1;
    }
    if (winding) count++;
  }
  return (count * step) / SAMPLES;
}

/**
 * Sorts contours into outlines, their holes, the islands in those and so on, and returns the outlines.
 * Contours that overlap are turned round together, which changes neither fill rule's result, so that
 * their leader runs clockwise. Shapes that cross on their way then add up, and do not cancel.
 */
export function nest(contours: Contour[]): Region[] {
  const regions = contours
    .map((contour): Region => ({ contour, inner: [] }))
    .sort((a, b) => Math.abs(b.contour.area) - Math.abs(a.contour.area));
  // Each may be tried against every other, so a crowd is tried at one point each.
  const step = regions.length > 200 ? SAMPLES : 1;
  const outlines: Region[] = [];
  regions.forEach((region, index) => {
    let siblings = outlines;
    while (siblings === outlines && region.contour.area && index--) {
      const larger = regions[index];
      const share = shareInside(region.contour, larger.contour, step);
      if (!share) continue;
      region.overlaps = larger.overlaps = true;
      if (leaderOf(region) !== leaderOf(larger)) leaderOf(region).leader = leaderOf(larger);
      // A hole may touch its outline.
      if (share > 0.6) siblings = larger.inner;
    }
    siblings.push(region);
  });
  for (const region of regions.filter((each) => leaderOf(each).contour.area < 0))
    region.contour = reverse(region.contour);
  return outlines;
}
