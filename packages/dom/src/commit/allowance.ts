import type { Subject } from '../page/subject.js';
import { remember } from '../script-run.js';

/** How many commits in one run of script may read the styles of subjects that no earlier one has. */
const READING_COMMITS = 8;

/**
 * Whether a commit may read these subjects' styles between its writes. Each such commit costs a recalculation,
 * so in a loop of `stop()` calls the later ones may not, and are read together in a microtask.
 */
export function mayRead(subjects: readonly Subject[]): boolean {
  const run = remember(mayRead, () => ({ commits: 0, subjects: new Set<Subject>() }));
  if (subjects.every((subject) => run.subjects.has(subject))) return true;
  if (++run.commits > READING_COMMITS) return false;
  for (const subject of subjects) run.subjects.add(subject);
  return true;
}
