import { refuse } from '@ease/core/adapter';
import { explainEdge } from '../hints/range.js';
import { RANGE_NAMES, type RangeName } from './geometry.js';
import { isLength } from './length.js';

/** One end of a range as CSS writes it: a name, a length or percentage, or a name and then a length. */
// The intersection keeps the names among an editor's suggestions.
export type RangeEdge = RangeName | (string & Record<never, never>);

/** A length from the start of a named range. With no name it is from the start of the whole. */
export interface Edge {
  readonly name: RangeName | undefined;
  readonly length: string;
}

/** Reads one end of a range. A name alone stands for `length` into it. */
export function readEdge(option: string, text: unknown, length: string): Edge {
  const words = typeof text === 'string' ? text.trim().split(/\s+/) : ['?'];
  const name = RANGE_NAMES.find((each) => each === words[0]);
  const edge = { name, length: words.slice(name ? 1 : 0).join(' ') || (name ? length : '') };
  if (isLength(edge.length)) return edge;
  explainEdge(option, text, RANGE_NAMES);
  return refuse(option, text, `one of ${RANGE_NAMES.join(', ')}, a length, or both as in 'entry 50%'`);
}

/** Reads both ends. As in `animation-range`, a start alone runs to the end of the range that it names. */
export function readRange(range: unknown): Edge[] {
  const ends = typeof range === 'string' ? range.trim().split(/\s+(?=cover|contain|entry|exit)/) : range;
  if (!Array.isArray(ends) || ends.length > 2) refuse('range', range, 'a name, or a start and an end');
  const start = readEdge('range', ends[0], '0%');
  return [start, readEdge('range', ends[1] ?? start.name ?? '100%', '100%')];
}
