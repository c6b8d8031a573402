import { afterWrites } from '@ease/core/adapter';

// The slots are reused, so that a frame allocates nothing.
const queue: (Refresh | undefined)[] = [];
let length = 0;
let done = 0;

function runQueue(): void {
  try {
    while (done < length) {
      const refresh = queue[done]!;
      queue[done++] = undefined;
      refresh.isDue = false;
      refresh.run();
      refresh.outer?.changed();
    }
  } finally {
    if (done < length) afterWrites(runQueue);
    else done = length = 0;
  }
}

/** A channel whose writes need something done to show. It is done once, when a frame's writes are in, in their order. */
export class Refresh {
  isDue = false;
  declare readonly run: () => void;
  /** What the object around this one needs in turn. */
  declare outer: Refresh | undefined;

  constructor(run: () => void, outer?: Refresh) {
    this.run = run;
    this.outer = outer;
  }

  changed(): void {
    if (this.isDue) return;
    this.isDue = true;
    if (!length) afterWrites(runQueue);
    queue[length++] = this;
  }
}
