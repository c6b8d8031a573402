/** The physical longhand that a logical one stands for, on an element with this computed style. */
export function physicalName(
  name: string,
  { writingMode = '', direction }: Partial<CSSStyleDeclaration>,
): string {
  const isVertical = /-[rl]{2}$/.test(writingMode);
  const block = isVertical ? ['left', 'right'] : ['top', 'bottom'];
  const inline = isVertical ? ['top', 'bottom'] : ['left', 'right'];
  if (writingMode.endsWith('rl')) block.reverse();
  if ((direction === 'rtl') !== (writingMode === 'sideways-lr')) inline.reverse();
  const side = (axis: string, edge: string): string => (axis === 'block' ? block : inline)[+(edge === 'end')];
  return name
    .replace(/(inline|block)-size/, (_, axis) => ((axis === 'block') === isVertical ? 'width' : 'height'))
    .replace(/(?:inset-)?(inline|block)-(start|end)/, (_, axis, edge) => side(axis, edge))
    .replace(/(start|end)-(start|end)/, (_, first, second) => {
      const sides = [side('block', first), side('inline', second)];
      return (isVertical ? sides.reverse() : sides).join('-');
    });
}
