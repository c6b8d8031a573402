import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSvgPath } from './svg-path.js';

const COUNTS = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 };

/** A number in one of its spellings, with as little before it as the grammar allows. */
const number = fc
  .tuple(fc.integer({ min: -400, max: 400 }), fc.nat(2), fc.constantFrom(' ', ',', ' , '))
  .map(([tenths, form, gap]) => {
    const text = [`${tenths / 10}`, `${tenths}e-1`, `${tenths / 10}`.replace(/^(-?)0\./, '$1.')][form];
    return tenths < 0 ? text : gap + text;
  });
const radius = fc.integer({ min: 5, max: 40 }).map((value) => ` ${value}`);
const flags = fc.constantFrom(' 00', ' 01', ' 1,0', ' 1 1');

const command = fc.constantFrom(...Object.keys(COUNTS)).chain((letter) => {
  const values =
    letter === 'A' ? [radius, radius, number, flags, number, number] : Array(COUNTS[letter]).fill(number);
  return fc.tuple(fc.boolean(), fc.array(fc.tuple(...values), { minLength: 1, maxLength: 2 })).map(
    ([isRelative, groups]) =>
      (isRelative ? letter.toLowerCase() : letter) +
      groups
        .flat()
        .join('')
        .replace(/^[ ,]+/, ''),
  );
});

function traceOf(text) {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', text);
  const length = path.getTotalLength();
  const points = [0.113, 0.371, 0.619, 0.887].map((share) => path.getPointAtLength(share * length));
  return { length, points: points.flatMap(({ x, y }) => [x, y]) };
}

test('every command, absolute and relative, is read as the browser reads it', async () => {
  const paths = fc
    .array(command, { minLength: 1, maxLength: 8 })
    .map((commands) => `m3 4l1 2${commands.join('')}`);
  const check = (text) => {
    const cubics = readSvgPath(text, 'the path')
      .map(
        ({ points, isClosed }) =>
          `M${points.slice(0, 2).join()}${points.length > 2 ? 'C' : ''}${points.slice(2).join()}${isClosed ? 'Z' : ''}`,
      )
      .join('');
    const [ours, theirs] = [traceOf(cubics), traceOf(text)];
    const tolerance = 0.1 + theirs.length / 500;
    expect(Math.abs(ours.length - theirs.length)).toBeLessThan(tolerance);
    ours.points.forEach((value, i) => expect(Math.abs(value - theirs.points[i])).toBeLessThan(tolerance));
  };
  await fc.assert(fc.property(paths, check), {
    seed: 5,
    numRuns: 1000,
    examples: [['M0 0l.5.5 1e1-2'], ['M0 0a5 5 0 0110 0']],
  });
});
