import { override, type Undo, undoAll } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { sizeOf, toBox } from './box.js';
import { blockAxisOf, readGlyphs } from './glyphs.js';
import { type Look, readLook, veil } from './look.js';
import { buildPieces, type Order } from './pieces.js';
import { createSpan, findRuns, hideRun, type Run, showRun, styleOf } from './runs.js';
import { dropTruncated } from './truncation.js';

/** How wide the sheet is made while it is measured, to tell the scale that `zoom` or an SVG gives it. */
const RULER = 1000;

/**
 * The pieces of one target, on a sheet over its text. The text itself stays in the flow, unpainted, so the page
 * keeps its layout, its links and what it says to a screen reader. So that many layers can share one layout,
 * `find` and `measure` only read, and each returns the function that does its writes.
 */
export interface Layer {
  /** The elements whose size tells that the text may have moved: the sheet, which is 1ch wide, and its neighbours. */
  readonly gauges: Element[];
  /** The block in which an inline target shares its lines with other content. */
  readonly shared: Element | undefined;
  /** The runs that were last found. */
  readonly runs: readonly Run[];
  find(): () => void;
  measure(order: Order): () => void;
  /** Text that changes if the layout does, whatever transforms there are. */
  layout(): string;
  /** Whether the page's styles now give the text another look than its pieces have. */
  isRestyled(): boolean;
  /** Gives the text back, but for the nodes that others have `written` since. */
  remove(written: Node[]): void;
}

export function createLayer(target: HTMLElement): Layer {
  const host = createSpan(target, 'all:unset;position:relative');
  const sheet = createSpan(
    target,
    'position:absolute;top:0;left:0;white-space:pre;text-align:start;text-indent:0;pointer-events:none;-webkit-user-select:none;user-select:none',
  );
  host.setAttribute('aria-hidden', 'true');
  host.attachShadow({ mode: 'open' }).append(sheet);
  let block = target;
  while (/^(inline|contents)$/.test(styleOf(block).display) && block.parentElement)
    block = block.parentElement;
  const shared = block === target ? undefined : block;
  let runs: Run[] = [];
  let looks = new Map<Run, Look>();
  const undos: Undo[] = [];
  /** The element that holds the sheet, and whose styles the pieces inherit. */
  let home: Element;

  /** A background that is clipped to text shows through it even where that is unpainted. */
  function hideBackdrops(): void {
    for (const clipped of new Set(Array.from(looks.values(), (look) => look.clipped as Styled | undefined)))
      if (clipped)
        undos.push(
          override(subjectOf(clipped), 'background-image', 'none'),
          override(subjectOf(clipped), 'background-color', '#0000'),
        );
  }

  /** Where a run starts in its block. The sheet goes along with an inline target that is all on one line. */
  function startOf({ ghost }: Run): number[] {
    if (!ghost.offsetParent || (shared && target.getClientRects().length < 2)) return [];
    const isFromBlock = block.contains(ghost.offsetParent);
    return [
      ghost.offsetLeft - (isFromBlock ? 0 : block.offsetLeft),
      ghost.offsetTop - (isFromBlock ? 0 : block.offsetTop),
    ];
  }

  return {
    gauges: [sheet, block, ...(shared?.children ?? [])],
    shared,
    get runs() {
      return runs;
    },
    find() {
      runs = findRuns(target);
      // The sheet goes in the ghost of the outermost text, where it is no further child or item of the page's.
      const [outermost] = runs
        .filter(({ text }) => text.trim())
        .sort((a, b) => a.parents.length - b.parents.length);
      home = outermost?.parents[0] ?? target;
      return () => {
        runs.forEach(hideRun);
        sheet.style.width = `${RULER}px`;
        sheet.replaceChildren();
        outermost?.ghost.prepend(host);
      };
    },
    measure(order) {
      const origin = toBox(sheet.getBoundingClientRect());
      const scale = sizeOf(origin, 0) / RULER || 1;
      looks = new Map(runs.map((run, index) => [run, readLook(run, index, home)]));
      const glyphs = dropTruncated(readGlyphs(target, runs), block, scale);
      const axis = blockAxisOf(target);
      return () => {
        sheet.style.width = '1ch';
        runs.forEach((run) => veil(run, looks.get(run)!, sheet));
        hideBackdrops();
        buildPieces(sheet, { glyphs, looks, origin, scale, axis }, order);
      };
    },
    layout: () =>
      [block, ...runs.map(({ ghost }) => ghost)].map((each) => [each.offsetWidth, each.offsetHeight]).join() +
      runs.map(startOf).join() +
      styleOf(sheet).width,
    isRestyled() {
      undoAll(undos.splice(0));
      const differs = runs.some((run, index) => {
        const [now, was] = [readLook(run, index, home), looks.get(run)!];
        return now.style !== was.style || (now.variable && now.color !== was.color);
      });
      hideBackdrops();
      return differs;
    },
    remove(written) {
      host.remove();
      undoAll(undos.splice(0));
      for (const run of runs.splice(0)) showRun(run, written);
    },
  };
}
