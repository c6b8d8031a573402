export type Fields = Record<string, unknown>;

/** Where a key is stored from: the number of its own line in `store`, or the key itself if it has none. */
export type Site = number | string;

const keys = ['x', 'y', 'z'];
const SITES = 12;

/** The first keys that are animated get a site each. An array's indices are fast without one. */
export function siteOf(key: string): Site {
  const site = keys.indexOf(key);
  return site >= 0 ? site : keys.length < SITES && !(+key >= 0) ? keys.push(key) - 1 : key;
}

export const keyAt = (site: Site): string => (typeof site === 'string' ? site : keys[site]);

/**
 * Sets a field. Engines tune each line for the key that they have seen there: a line that sees one key
 * stores a number in place, and one that sees many looks the key up and boxes the number, at several times the cost.
 */
export function store(fields: Fields, site: Site, value: number): void {
  // This test comes first so that the others compare only numbers, each of which is otherwise a call.
  if (typeof site === 'string') fields[site] = value;
  else if (site === 0) fields.x = value;
  else if (site === 1) fields.y = value;
  else if (site === 2) fields.z = value;
  else if (site === 3) fields[keys[3]] = value;
  else if (site === 4) fields[keys[4]] = value;
  else if (site === 5) fields[keys[5]] = value;
  else if (site === 6) fields[keys[6]] = value;
  else if (site === 7) fields[keys[7]] = value;
  else if (site === 8) fields[keys[8]] = value;
  else if (site === 9) fields[keys[9]] = value;
  else if (site === 10) fields[keys[10]] = value;
  else fields[keys[11]] = value;
}
