import { clamp } from '@ease/core';
import { type Box, holdsCentre, offset, sizeOf, toBox } from './box.js';
import { type Run, styleOf } from './runs.js';

/** A grapheme other than white space, and where the page has laid it out. */
export interface Glyph {
  text: string;
  readonly run: Run;
  readonly box: Box;
  /** The numbers of its word and its line. */
  readonly word: number;
  readonly line: number;
  /** The run of the white space after it, if there is any. */
  space?: Run;
}

/** What a word can start with, and end with, in a script that has no spaces. Punctuation stays with its word. */
const OPENS = /^[\p{L}「『（]/u;
const CLOSES = /[\p{L}\p{M}、。，！？」』）]$/u;

/** The axis along which an element's lines follow each other. */
export const blockAxisOf = (element: Element): number => (/^[vs]/.test(styleOf(element).writingMode) ? 0 : 1);

function segmenter(target: Element, granularity?: 'word'): Intl.Segmenter {
  try {
    return new Intl.Segmenter(target.closest<HTMLElement>('[lang]')!.lang, { granularity });
  } catch {
    // It has no language, or none that is well formed.
    return new Intl.Segmenter(undefined, { granularity });
  }
}

/** Whether a box lies on a later line than the one before it, and is not just raised or of another size. */
function startsLine(before: Box, box: Box, axis: number, direction: number): boolean {
  const [a, b] = [sizeOf(before, axis), sizeOf(box, axis)];
  const goesOn = direction * offset(before, box, 1 - axis) > 0;
  return Math.abs(offset(before, box, axis)) > (goesOn ? (a + b) / 2.7 : Math.min(a, b) / 4);
}

/** WebKit rounds each grapheme's box outwards to whole pixels, so two neighbours meet between their edges. */
function meet(a: Box, b: Box, axis: number): void {
  const overlap = a[axis + 2] - b[axis];
  if (overlap > 0.1 && overlap < 1.1) b[axis] = a[axis + 2] -= overlap / 2;
}

/**
 * Trims a grapheme's box to that of its line. Across the line, Firefox's grows to hold any fallback font, which
 * hides where the baseline is. Along it, an end of the line has no neighbour to `meet`.
 */
const trim = (box: Box, line: Box, axis: number): Box =>
  box.map((side, i) =>
    i % 2 === axis ? line[i] : i < 2 ? clamp(line[i], side, side + 0.5) : Math.min(line[i], side),
  );

/** Measures each grapheme of a target's runs, and writes nothing. Where it is not displayed, all is one line. */
export function readGlyphs(target: Element, runs: Run[]): Glyph[] {
  const wordStarts = new Set<number>();
  let last = '';
  for (const { segment, index } of segmenter(target, 'word').segment(runs.map(({ text }) => text).join(''))) {
    if (OPENS.test(segment) && CLOSES.test(last)) wordStarts.add(index);
    last = segment;
  }

  const graphemes = segmenter(target);
  const axis = blockAxisOf(target);
  const direction = styleOf(target).direction === 'rtl' ? -1 : 1;
  const range = target.ownerDocument.createRange();
  const glyphs: Glyph[] = [];
  let [word, line, start] = [0, 0, 0];
  let neighbour: Box = [];
  for (const run of runs) {
    const { holder } = run;
    const fragments = [...holder.getClientRects()].map(toBox);
    if (run.isApart) word++;
    for (const { segment: text, index } of graphemes.segment(run.text)) {
      const before = glyphs.at(-1);
      let box = [0, 0, 0, 0];
      if (fragments[0]) {
        range.setStart(holder.firstChild!, index);
        range.setEnd(holder.firstChild!, index + text.length);
        // The end of the line before may come first, and a hyphen last.
        const boxes = [...range.getClientRects()].map(toBox);
        box = boxes.find((each) => each[axis] === boxes.at(-1)![axis]) ?? neighbour;
        box = trim(box, fragments.find((fragment) => holdsCentre(fragment, box)) ?? box, axis);
        meet(neighbour, box, 1 - axis);
        meet(box, neighbour, 1 - axis);
        neighbour = box;
      }
      if (wordStarts.has(start + index)) word++;
      if (!text.trim()) {
        word++;
        if (before) before.space = run;
      } else if (!/^[\xad\u200b]$/.test(text)) {
        if (before && startsLine(before.box, box, axis, direction)) {
          const mayHyphenate =
            before.word === word && /\p{Ll}/u.test(text) && styleOf(holder).hyphens === 'auto';
          if (mayHyphenate || run.text[index - 1] === '\xad') before.text += '-';
          word++;
          line++;
        }
        glyphs.push({ text, run, box, word, line });
      }
    }
    start += run.text.length;
  }
  return glyphs;
}
