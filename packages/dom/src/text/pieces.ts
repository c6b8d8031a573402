import { type Box, offset, sizeOf, union } from './box.js';
import type { Glyph } from './glyphs.js';
import type { Look } from './look.js';
import { createSpan, type Run } from './runs.js';

export type Unit = 'chars' | 'words' | 'lines';
export type Pieces = Record<Unit, HTMLElement[]>;

/** Which pieces are wanted. */
export interface Order {
  readonly by: readonly Unit[];
  readonly mask: Unit | undefined;
  /** Collects the pieces. */
  readonly pieces: Pieces;
  /** Those of the split before, to use again so that their animations go on. */
  readonly spare: Partial<Pieces>;
}

/** What was measured of a target. */
export interface Survey {
  readonly glyphs: Glyph[];
  readonly looks: Map<Run, Look>;
  /** The box of the sheet. */
  readonly origin: Box;
  /** How many pixels on screen one of the target's is. */
  readonly scale: number;
  /** The axis along which its lines follow each other. */
  readonly axis: number;
}

/** Arabic, Syriac, N'Ko and Mongolian letters change shape to join their neighbours, so are not cut apart. */
const CURSIVE = /[\u0600-\u074f\u07ca-\u08ff\u1820-\u18af]/;

/** Brackets and the like, which face the other way from right to left. */
const MIRRORED = /\p{Bidi_Mirrored}/u;

/** Cuts a list of glyphs wherever two neighbours do not belong together. */
function group(glyphs: Glyph[], belong: (a: Glyph, b: Glyph) => boolean): Glyph[][] {
  const groups: Glyph[][] = [];
  glyphs.forEach((glyph, i) =>
    i && belong(glyphs[i - 1], glyph) ? groups.at(-1)!.push(glyph) : groups.push([glyph]),
  );
  return groups;
}

const boxOf = (glyphs: Glyph[]): Box => glyphs.map(({ box }) => box).reduce(union);

/** Fills a sheet with a piece for each line, word and letter, where its glyphs are. */
export function buildPieces(
  sheet: HTMLElement,
  { glyphs, looks, origin, scale, axis }: Survey,
  { by, mask, pieces, spare }: Order,
): void {
  const px = (...lengths: number[]): string => lengths.map((length) => `${length / scale}px`).join(' ');

  /** Adds a piece. It is placed by its margin, which leaves `top` and `left` at 0 for animations. */
  const add = (unit: Unit, parent: HTMLElement, corner: Box, box: Box, style = ''): HTMLElement => {
    const place = (from: Box): string =>
      `position:absolute;top:0;left:0;margin:${px(box[1] - from[1], 0, 0, box[0] - from[0])};width:${px(sizeOf(box, 0))};height:${px(sizeOf(box, 1))};`;
    const piece = spare[unit]?.[pieces[unit].length] ?? createSpan(sheet, '');
    if (by.includes(unit)) {
      pieces[unit].push(piece);
      piece.setAttribute('part', unit.slice(0, -1));
    }
    if (unit === mask) {
      // An italic letter leans out of its box.
      parent = parent.appendChild(createSpan(sheet, `${place(corner)}clip-path:inset(0 -.15em)`));
      corner = box;
    }
    piece.style.cssText += place(corner) + style;
    piece.replaceChildren();
    return parent.appendChild(piece);
  };

  /** Adds a letter, or as much of a word as has one look. `previous` is the glyph before it on its line. */
  const addText = (word: HTMLElement, corner: Box, part: Glyph[], previous?: Glyph): HTMLElement => {
    const box = boxOf(part);
    const { style, backdrop, isCapitalized } = looks.get(part[0].run)!;
    // A bracket on its own goes the way that leads to it.
    const first = (!part[1] && MIRRORED.test(part[0].text) && previous) || part[0];
    const stride = offset(first.box, part.at(-1)!.box, 0);
    // A line as thick as the glyphs' own box puts them on their old baseline. WebKit rounds it down.
    let own = `${style}line-height:${px(sizeOf(box, axis) + 0.1)};`;
    if (stride) own += `direction:${stride < 0 ? 'rtl' : 'ltr'};`;
    if (isCapitalized && previous?.word === part[0].word && /[\p{L}\d'’]/u.test(previous.text))
      own += 'text-transform:none;';
    if (backdrop)
      own += `background-size:${px(sizeOf(backdrop, 0), sizeOf(backdrop, 1))};background-position:${px(backdrop[0] - box[0], backdrop[1] - box[1])}`;
    const piece = add('chars', word, corner, box, own);
    piece.append(part.map(({ text }) => text).join(''));
    return piece;
  };
  /** Where directions mix, two glyphs that follow each other in a word may have others between them. */
  const touch = (a: Box, b: Box): boolean =>
    sizeOf(union(a, b), 1 - axis) - sizeOf(a, 1 - axis) - sizeOf(b, 1 - axis) < 1.5 * scale;
  const isUncut = (a: Glyph, b: Glyph): boolean =>
    a.run === b.run &&
    touch(a.box, b.box) &&
    (!by.includes('chars') || (CURSIVE.test(a.text) && CURSIVE.test(b.text)));

  for (const inLine of group(glyphs, (a, b) => a.line === b.line)) {
    const lineBox = boxOf(inLine);
    // WebKit capitalizes only after a space.
    sheet.append(' ');
    const line = add('lines', sheet, origin, lineBox);
    let previous: Glyph | undefined;
    for (const inWord of group(inLine, (a, b) => a.word === b.word)) {
      const wordBox = boxOf(inWord);
      const word = add('words', line, lineBox, wordBox);
      const parts = group(inWord, isUncut).map((part) => {
        const piece = addText(word, wordBox, part, previous);
        previous = part.at(-1);
        return piece;
      });
      const last = inWord.at(-1)!;
      if (!last.space || last === inLine.at(-1)) continue;
      line.append(' ');
      // An underline goes on under the space. In a shadow root, the space is no part of the word's text.
      if (looks.get(last.space)!.isDecorated)
        parts.at(-1)!.appendChild(createSpan(sheet, '')).attachShadow({ mode: 'open' }).append('\xa0');
    }
  }
}
