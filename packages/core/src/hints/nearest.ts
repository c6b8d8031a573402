/** Levenshtein's distance, keeping one row of its table. */
function editDistance(a: string, b: string): number {
  let row = Array.from(`${b} `, (_, i) => i);
  for (const letter of a) {
    let left = Infinity;
    row = row.map(
      (above, i) => (left = Math.min(above + 1, left + 1, i ? row[i - 1] + +(letter !== b[i - 1]) : left)),
    );
  }
  return row[row.length - 1];
}

/** The known word that `word` is nearest to, case aside, if it takes at most `limit` edits. */
export function nearest(word: string, known: readonly string[], limit: number): string | undefined {
  const edits = known.map((each) => editDistance(word.slice(0, 40).toLowerCase(), each.toLowerCase()));
  const fewest = edits.reduce((a, b) => Math.min(a, b), Infinity);
  return fewest <= limit ? known[edits.indexOf(fewest)] : undefined;
}

/** The known name that `name` is a slip of the finger away from. A name of a few letters is near too many. */
export const misspelled = (name: string, known: readonly string[]): string | undefined =>
  nearest(name, known, name.length > 5 ? 2 : +(name.length > 3));
