import { override, type Undo, undoAll } from '../page/inline.js';
import { type Styled, subjectOf } from '../page/subject.js';
import { sizeOf, toBox } from './box.js';
import { blockAxisOf, readGlyphs } from './glyphs.js';
import { readLook, veil } from './look.js';
import { buildPieces, type Order } from './pieces.js';
import { createSpan, findRuns, hideRun, type Run, showRun, styleOf } from './runs.js';

/** How wide the sheet is made while it is measured, to tell the scale that `zoom` or an SVG gives it. */
const RULER = 1000;

/**
 * The pieces of one target, on a sheet over its text. The text itself stays in the flow, unpainted, so the page
 * keeps its layout, its links and what it says to a screen reader. So that many layers can share one layout,
 * `find` and `measure` only read, and each returns the function that does its writes.
 */
export interface Layer {
  /** The elements whose size tells that the text may have moved: the sheet, which is 1ch wide, and the block. */
  readonly gauges: Element[];
  find(): () => void;
  measure(order: Order): () => void;
  /** Text that changes if the layout does, whatever transforms there are. */
  layout(): string;
  /** Gives the text back, but for the nodes that others have `written` since. */
  remove(written: Node[]): void;
}

export function createLayer(target: HTMLElement): Layer {
  const host = createSpan(target);
  const sheet = createSpan(
    target,
    'position:absolute;top:0;left:0;white-space:pre;text-align:start;text-indent:0;pointer-events:none;-webkit-user-select:none;user-select:none',
  );
  host.setAttribute('aria-hidden', 'true');
  host.attachShadow({ mode: 'open' }).append(sheet);
  let block = target;
  while (/^(inline|contents)$/.test(styleOf(block).display) && block.parentElement)
    block = block.parentElement;
  let runs: Run[] = [];
  const undos: Undo[] = [];
  /** The element that holds the sheet, and whose styles the pieces inherit. */
  let home: Element;

  return {
    gauges: [sheet, block],
    find() {
      runs = findRuns(target);
      // The sheet joins the outermost text. Among blocks, it would change which of them is the last child.
      const [outermost] = runs
        .filter(({ text }) => text.trim())
        .sort((a, b) => a.parents.length - b.parents.length);
      home = outermost?.parents[0] ?? target;
      // In the flow of these it would be an item.
      const position = /flex|grid/.test(styleOf(home).display) ? 'absolute' : 'relative';
      return () => {
        runs.forEach(hideRun);
        host.style.position = position;
        sheet.style.width = `${RULER}px`;
        sheet.replaceChildren();
        home.append(host);
      };
    },
    measure(order) {
      const origin = toBox(sheet.getBoundingClientRect());
      const looks = new Map(runs.map((run, index) => [run, readLook(run, index, home)]));
      const glyphs = readGlyphs(target, runs);
      const axis = blockAxisOf(target);
      return () => {
        sheet.style.width = '1ch';
        runs.forEach((run) => veil(run, looks.get(run)!, sheet));
        // A background that is clipped to text shows through it even where that is unpainted.
        for (const clipped of new Set(
          Array.from(looks.values(), (look) => look.clipped as Styled | undefined),
        ))
          if (clipped)
            undos.push(
              override(subjectOf(clipped), 'background-image', 'none'),
              override(subjectOf(clipped), 'background-color', '#0000'),
            );
        buildPieces(sheet, { glyphs, looks, origin, scale: sizeOf(origin, 0) / RULER || 1, axis }, order);
      };
    },
    layout: () =>
      [block, ...runs.map(({ ghost }) => ghost)].map((each) => [each.offsetWidth, each.offsetHeight]).join() +
      styleOf(sheet).width,
    remove(written) {
      host.remove();
      undoAll(undos.splice(0));
      for (const run of runs.splice(0)) showRun(run, written);
    },
  };
}
