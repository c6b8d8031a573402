import { clamp, type Path } from '@ease/core';
import { type Binder, refuse } from '@ease/core/adapter';
import { propertyOf } from '../css/property.js';
import type { TweenOptions } from '../options.js';
import type { Subject } from '../page/subject.js';
import { remember } from '../script-run.js';
import type { Course } from '../state/motion.js';
import { StyleChannel } from './channel.js';

/** How many places along a path its turns are counted at. */
const STATIONS = 256;

/** The direction of a path in degrees, counted on through whole turns so that it never jumps by 360. */
function headingOf(path: Path, offset: number): Course {
  const near = (progress: number, guess: number): number => {
    const [x, y = 0] = path.tangent(progress);
    const angle = (Math.atan2(y, x) * 180) / Math.PI;
    return angle + 360 * Math.round((guess - angle) / 360);
  };
  const headings: number[] = [];
  for (let i = 0; i <= STATIONS; i++) headings[i] = near(i / STATIONS, headings[i - 1] ?? 0);
  return (progress) => offset + near(progress, headings[Math.round(clamp(progress, 0, 1) * STATIONS)]);
}

/** Moves an element along a path. Elements on one path share its courses, which are then sampled once. */
export function bindPath(
  binder: Binder<TweenOptions>,
  subject: Subject,
  path: Path,
  orient: boolean | number,
): void {
  const point = path.along(0);
  if (point.length > 3) refuse('a point of translate', point, 'an array of at most 3 numbers');
  const courses = remember(path, () => new Map<string, Course>());
  const add = (prop: string, axis: number, id: string, make: () => Course): void => {
    const course = courses.get(id) ?? courses.set(id, make()).get(id)!;
    const channel = new StyleChannel(propertyOf(prop), axis, binder.options, { frames: [0], course });
    binder.addCourse(subject, prop, course, 'translate', channel);
  };
  point.forEach((_, axis) =>
    add('xyz'[axis], axis, 'xyz'[axis], () => (progress) => path.along(progress, point)[axis]),
  );
  if (orient !== false) add('rotate', 0, `${orient}`, () => headingOf(path, orient === true ? 0 : orient));
}
