/**
 * Gives each row a column of its own, for the least total cost, by the Hungarian method with shortest
 * augmenting paths. There are as many columns as rows. Returns the row of each column.
 */
export function assign(costs: number[][]): number[] {
  const rowOf: number[] = [];
  const prices = costs.map(() => 0);
  costs.forEach((own, row) => {
    // The cheapest known way to bring one more row into each column, and the column from which it comes.
    const totals = own.map((cost, i) => cost - prices[i]);
    const cameFrom: number[] = [];
    const open = new Set(own.keys());
    let column: number;
    for (;;) {
      column = -1;
      for (const i of open) if (!(totals[i] >= totals[column])) column = i;
      open.delete(column);
      const moved = costs[rowOf[column]];
      if (!moved) break;
      for (const i of open) {
        const total = totals[column] + moved[i] - prices[i] - moved[column] + prices[column];
        if (total < totals[i]) [totals[i], cameFrom[i]] = [total, column];
      }
    }
    for (const i of own.keys()) prices[i] += Math.min(totals[i] - totals[column], 0);
    for (; column in cameFrom; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
    rowOf[column] = row;
  });
  return rowOf;
}
