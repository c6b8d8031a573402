import axe from 'axe-core';
import { expect } from 'vitest';

/** Expects no violation in light or in dark, and nothing wider than the screen. */
export async function expectSound(page) {
  await page.evaluate(() => scrollTo(0, 0));
  await page.addScriptTag({ content: axe.source });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    });
    expect(violations, colorScheme).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
