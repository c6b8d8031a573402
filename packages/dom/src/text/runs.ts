/** Text nodes that follow each other in one element. */
export interface Run {
  /** Each node, with what it held. */
  readonly nodes: Map<Text, string>;
  text: string;
  /** The elements round it, from its parent up to the target. */
  readonly parents: Element[];
  /** Whether a new line or an object comes before it, so that no word goes on into it. */
  readonly isApart: boolean;
  /** Holds the text in the page's flow while it is split: laid out, read and selected, but not painted. */
  readonly ghost: HTMLElement;
  /** The span within the ghost that has the text. Even where the ghost is an item, it has a box for each line. */
  readonly holder: HTMLElement;
}

/** Elements whose text is no prose, or is not theirs to give away. */
const WHOLE = 'svg,math,textarea,select,canvas,[contenteditable]';

export const styleOf = (element: Element): CSSStyleDeclaration =>
  element.ownerDocument.defaultView!.getComputedStyle(element);

/** A span that the page's rules for spans do not reach, unless it is given another style. */
export function createSpan(owner: Element, style = 'all:unset'): HTMLElement {
  const span = owner.ownerDocument.createElement('span');
  span.style.cssText = style;
  return span;
}

/** Finds the text of a target. It leaves out what is hidden, clipped, turned or out of the flow within it. */
export function findRuns(target: Element): Run[] {
  const runs: Run[] = [];
  let isApart = false;
  const visit = (parents: Element[]): void => {
    let run: Run | undefined;
    for (const node of parents[0].childNodes as NodeListOf<HTMLElement & Text>) {
      if (node.nodeType === 3) {
        if (!run)
          runs.push(
            (run = {
              nodes: new Map(),
              text: '',
              parents,
              isApart,
              ghost: createSpan(target),
              holder: createSpan(target),
            }),
          );
        run.nodes.set(node, node.data);
        run.text += node.data;
        isApart = false;
      } else if (node.nodeType === 1) {
        const { display, position, overflow, transform, rotate, scale, visibility } = styleOf(node);
        // A scale that script gives it will pass, as that of `animateLayout` does.
        const isScaled = /\d/.test(scale) && !node.style?.scale && !node.getAnimations?.()[0];
        const isBox = !node.firstChild || !/^(inline|contents|none|)$/.test(display);
        const isPlain =
          !isScaled && !/abs|fix|hid|clip|auto|scr|\d/.test(position + overflow + transform + rotate);
        run = undefined;
        isApart ||= isBox;
        if (
          isPlain &&
          display !== 'none' &&
          visibility === styleOf(target).visibility &&
          !node.matches(WHOLE) &&
          !node.shadowRoot
        )
          visit([node, ...parents]);
        isApart ||= isBox;
      }
    }
  };
  visit([target]);
  return runs;
}

/**
 * Moves a run's text into its ghost. The nodes stay where they are, empty, since a framework will look for them
 * there. White space alone stays as it is: in a flex or grid container its ghost would be an item.
 */
export function hideRun({ nodes, text, ghost, holder }: Run): void {
  if (!text.trim()) return;
  ghost.appendChild(holder).append(text);
  [...nodes.keys()].pop()!.after(ghost);
  for (const [node] of nodes) node.data = '';
}

/** Gives the text back to its nodes, but for those that others have `written` since. */
export function showRun({ nodes, ghost }: Run, written: Node[]): void {
  ghost.remove();
  for (const [node, text] of nodes) if (!node.data && !written.includes(node)) node.data = text;
}
