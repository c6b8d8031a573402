import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { assign } from './assign.js';

/** The least cost of any way to give the rows from `row` on these columns. */
const leastCost = (costs, columns, row = 0) =>
  columns.length
    ? Math.min(
        ...columns.map(
          (column, i) => costs[row][column] + leastCost(costs, columns.toSpliced(i, 1), row + 1),
        ),
      )
    : 0;

test('no other assignment costs less', async () => {
  const squares = fc.nat(6).chain((length) => {
    const size = { minLength: length, maxLength: length };
    return fc.array(fc.array(fc.nat(20), size), size);
  });
  const check = (costs) => {
    const rows = assign(costs);
    expect(rows.toSorted((a, b) => a - b)).toEqual([...costs.keys()]);
    expect(rows.reduce((sum, row, column) => sum + costs[row][column], 0)).toBe(
      leastCost(costs, [...costs.keys()]),
    );
  };
  await fc.assert(fc.property(squares, check), { seed: 3, numRuns: 500 });
});
