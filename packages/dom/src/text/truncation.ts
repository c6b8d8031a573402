import { type Box, sizeOf, toBox } from './box.js';
import { blockAxisOf, type Glyph } from './glyphs.js';
import { styleOf } from './runs.js';

const SIDES = ['left', 'top', 'right', 'bottom'];

function ellipsisWidthOf(block: Element): number {
  const { fontStyle, fontWeight, fontSize, fontFamily } = styleOf(block);
  const context = block.ownerDocument.createElement('canvas').getContext('2d')!;
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  return context.measureText('…').width;
}

/**
 * Leaves out the glyphs that a block's `text-overflow` or `line-clamp` cuts off. They have boxes like any
 * other, and the block goes on painting its ellipsis over them. `scale` is that of the block on screen.
 */
export function dropTruncated(glyphs: Glyph[], block: Element, scale: number): Glyph[] {
  const style = styleOf(block);
  const isClamped = +style.webkitLineClamp > 0;
  if (
    !block.clientWidth ||
    !/hidden|clip/.test(style.overflowX) ||
    !(isClamped || style.textOverflow === 'ellipsis')
  )
    return glyphs;

  const outer = toBox(block.getBoundingClientRect());
  const paddingAt = (side: number): number => parseFloat(style.getPropertyValue(`padding-${SIDES[side]}`));
  /** How far a box reaches beyond one side of the block's content. */
  const beyond = (box: Box, side: number): number =>
    ((side < 2 ? -1 : 1) * (box[side] - outer[side])) / scale +
    parseFloat(style.getPropertyValue(`border-${SIDES[side]}-width`)) +
    paddingAt(side);
  const axis = blockAxisOf(block);
  const lineEnd = 1 - axis + (style.direction === 'rtl' ? 0 : 2);
  const blockEnd = axis + (/-rl/.test(style.writingMode) ? 0 : 2);
  /** The glyphs that a clamp leaves, and those whose middle is up to `margin` beyond them. */
  const within = (margin: number): Glyph[] =>
    glyphs.filter(({ box }) => !isClamped || beyond(box, blockEnd) - sizeOf(box, axis) / scale / 2 < margin);

  const kept = within(0);
  const overflowing =
    style.textOverflow === 'ellipsis' ? kept.filter(({ box }) => beyond(box, lineEnd) > 0.5) : [];
  const cutLines = new Set<number | undefined>(overflowing.map(({ line }) => line));
  if (kept.length < glyphs.length) cutLines.add(kept.at(-1)?.line);
  const room = cutLines.size && ellipsisWidthOf(block);
  const fits = ({ line, box }: Glyph): boolean => !cutLines.has(line) || beyond(box, lineEnd) + room < 0.1;
  // The lines after a clamp still show in the padding.
  const shown = within(paddingAt(blockEnd));
  // WebKit gives those that it has cut off no width.
  return shown.filter((glyph) => fits(glyph) && sizeOf(glyph.box, 1 - axis) > 0);
}
