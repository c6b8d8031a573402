// Runs each workload for each library in a fresh page of one Chromium, and prints medians and ratios.
//   EASE_BENCH=xyz,dom     only the workloads whose names start with these
//   EASE_BENCH_ONLY=Ease   only these libraries
//   EASE_BENCH_ROUNDS=5    the rounds to take a median of (3)
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { preview } from 'vite';
import { launchChromium } from '../../../../tooling/chromium.mjs';
import { tableOf } from './table.mjs';

const PEERS = [
  'gsap',
  'motion',
  'animejs',
  '@tweenjs/tween.js',
  'bezier-easing',
  'd3-ease',
  'flubber',
  'three',
];
const { EASE_BENCH = '', EASE_BENCH_ONLY, EASE_BENCH_ROUNDS = 3 } = process.env;

const server = await preview({ logLevel: 'warn', preview: { port: 0 } });
const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);

async function inFreshPage(task, argument) {
  const page = await browser.newPage();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable');
  await page.exposeFunction('taskTime', async () => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    return await page.evaluate(task, argument);
  } finally {
    await page.close();
  }
}

const versionOf = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

try {
  console.log(`Chromium ${browser.version()}; ${cpus().length} cores of ${cpus()[0].model.trim()}`);
  console.log(`${PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ')}\n`);
  for (const { name, title, entrants } of await inFreshPage(() => window.plan)) {
    const chosen = entrants.filter((entrant) => EASE_BENCH_ONLY?.split(',').includes(entrant) ?? true);
    if (chosen.length === 0 || !EASE_BENCH.split(',').some((prefix) => name.startsWith(prefix))) continue;
    const results = Object.fromEntries(chosen.map((entrant) => [entrant, []]));
    // Libraries take turns, so that a slow spell of the machine falls on all of them.
    for (let round = 0; round < EASE_BENCH_ROUNDS; round++) {
      for (const entrant of chosen) {
        const figures = await inFreshPage((names) => window.measure(...names), [name, entrant]).catch(
          (cause) => {
            throw new Error(`${entrant} failed the workload ${name}`, { cause });
          },
        );
        results[entrant].push(figures);
      }
    }
    console.log(tableOf(title, results));
  }
} finally {
  await browser.close();
  await server.close();
}
