import { type Mix, mixNumberStrings } from '@ease/core/adapter';
import { NUMBER } from './transform-list.js';

/** A flag is one digit, and needs nothing to part it from the next number. */
const FLAG = /[01]/y;

/** The commands and numbers of a list of coordinates, with the places of its arcs' flags. */
function scan(text: string): { tokens: string[]; flags: number[] } {
  const token = new RegExp(`${NUMBER.source}|[^]`, 'iy');
  const tokens: string[] = [];
  const flags: number[] = [];
  let command = -1;
  for (let at = 0; at < text.length;) {
    const place = /a/i.test(tokens[command] ?? '') ? (tokens.length - command) % 7 : 0;
    FLAG.lastIndex = token.lastIndex = at;
    const flag = (place === 4 || place === 5) && FLAG.exec(text);
    const [found] = flag || token.exec(text)!;
    at += found.length;
    if (flag) flags.push(tokens.length);
    if (/^[a-z]$/i.test(found)) command = tokens.length;
    if (/[^\s,]/.test(found)) tokens.push(found.replace(/\.$/, ''));
  }
  return { tokens, flags };
}

/** Mixes coordinates, however they are spaced. The flags of arcs flip half-way, and no path grows from the origin. */
export function mixCoordinates(from: string, to: string, name: string): Mix<string> {
  const b = scan(to);
  const a = from
    ? scan(from)
    : { ...b, tokens: b.tokens.map((token, i) => (+token && !b.flags.includes(i) ? '0' : token)) };
  const [early, late] = [a, b].map((source) => {
    const [start, end] = [a, b].map(({ tokens }) => [...tokens]);
    for (const i of source.flags) if (start.length === end.length) start[i] = end[i] = source.tokens[i];
    return mixNumberStrings(start.join(' '), end.join(' '), name);
  });
  return (progress) => (progress < 0.5 ? early : late)(progress);
}
