import { refuse } from '@ease/core/adapter';
import { listElements } from '../targets.js';
import { SHAPE } from './kinds.js';

/** What 100% is along x, along y and for a radius, in the viewport that holds a shape. */
function viewportOf(shape: SVGElement): number[] {
  const svg = shape.ownerSVGElement;
  const box = svg?.viewBox?.baseVal;
  const [width, height] = box?.width
    ? [box.width, box.height]
    : [
        svg?.clientWidth || svg?.width?.baseVal.value || 0,
        svg?.clientHeight || svg?.height?.baseVal.value || 0,
      ];
  return [width, height, Math.hypot(width, height) / Math.SQRT2];
}

/** Four quarters of an ellipse, with straight sides between them if the box has room: clockwise from the top. */
function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  const [right, bottom] = [x + width, y + height];
  if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  const arc = `A${rx} ${ry} 0 0 1 `;
  const across = (to: number): string => (2 * rx < width ? `H${to}` : '');
  const down = (to: number): string => (2 * ry < height ? `V${to}` : '');
  return (
    `M${x + rx} ${y}${across(right - rx)}${arc}${right} ${y + ry}${down(bottom - ry)}${arc}${right - rx} ${bottom}` +
    `${across(x + rx)}${arc}${x} ${bottom - ry}${down(y + ry)}${arc}${x + rx} ${y}Z`
  );
}

/**
 * The path text of an SVG shape, or of the first that a selector matches, as its attributes and styles have
 * it now. It is in the shape's own coordinates, before its `transform`.
 */
export function shapeOf(element: Element | string): string {
  const [shape] = listElements(element) as SVGElement[];
  const kind = shape?.localName;
  if (!SHAPE.test(kind))
    refuse(
      'the target of shapeOf',
      kind ?? element,
      'a path, rect, circle, ellipse, line, polyline or polygon',
    );
  const style = shape.ownerDocument.defaultView?.getComputedStyle(shape);
  // A style outranks the attribute. A line has no such styles, and jsdom does not derive them from attributes.
  const styled = (name: string): string =>
    (kind !== 'line' && 'getBBox' in shape && style?.getPropertyValue(name)) || '';

  /** A length in user units, or NaN if it is left to follow another. */
  const optional = (name: string): number => {
    const text = /^[-\d]/.test(styled(name)) ? styled(name) : (shape.getAttribute(name) ?? '');
    if (text.endsWith('%'))
      return (parseFloat(text) / 100) * viewportOf(shape)[name === 'r' ? 2 : +/y|height/.test(name)];
    const attribute = (shape as unknown as Record<string, SVGAnimatedLength | undefined>)[name];
    return attribute && /\d(?!px)[a-z]+$/.test(text) ? attribute.baseVal.value : parseFloat(text);
  };
  const length = (name: string): number => optional(name) || 0;
  const radii = (): number[] => {
    const [rx, ry] = (kind === 'circle' ? ['r', 'r'] : ['rx', 'ry']).map(optional);
    return [rx >= 0 ? rx : ry || 0, ry >= 0 ? ry : rx || 0];
  };

  if (kind === 'path') return /"(.*)"/.exec(styled('d'))?.[1] ?? shape.getAttribute('d') ?? '';
  if (kind === 'line') return `M${length('x1')} ${length('y1')}L${length('x2')} ${length('y2')}`;
  if (kind.startsWith('poly')) {
    const numbers = shape.getAttribute('points')?.match(/[-+]?(\d*\.)?\d+(e[-+]?\d+)?/gi) ?? [];
    // A browser drops a last number that has no partner.
    const points = numbers.slice(0, numbers.length & ~1).join(' ');
    return points && `M${points}${kind === 'polygon' ? 'Z' : ''}`;
  }
  const [rx, ry] = radii();
  if (kind === 'rect') {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(length);
    return roundedBox(x, y, width, height, Math.min(rx, width / 2), Math.min(ry, height / 2));
  }
  const [x, y] = ['cx', 'cy'].map(length);
  const ends = [`${x} ${y + ry}`, `${x - rx} ${y}`, `${x} ${y - ry}`, `${x + rx} ${y}`];
  return `M${ends[3]}${ends.map((end) => `A${rx} ${ry} 0 0 1 ${end}`).join('')}Z`;
}
