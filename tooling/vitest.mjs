import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { chromiumOptions, findOnPath } from './chromium.mjs';
import { inputCommands } from './input.mjs';
import { webkit } from './webkit.mjs';

const source = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url));

/** Points the packages' names at their source, so a test needs no build. */
export const sourceAliases = [
  { find: /^@ease\/(core|dom|react|three)$/, replacement: source('$1/src/index.ts') },
  { find: /^@ease\/(core|dom|react|three)\/(\w+)$/, replacement: source('$1/src/$2.ts') },
];

function firefox() {
  const executablePath = findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. On Debian, install firefox-esr.');
  return playwright({ launchOptions: { channel: 'moz-firefox', executablePath } });
}

const providers = {
  chromium: async () => playwright({ launchOptions: await chromiumOptions(['--js-flags=--expose-gc']) }),
  firefox,
  webkit,
};

/** Vitest's `browser` settings, for the engine that `EASE_BROWSER` names. In Chromium, the default, pages get `gc()`. */
export async function browserSettings() {
  const browser = process.env.EASE_BROWSER || 'chromium';
  if (!Object.hasOwn(providers, browser)) {
    throw new Error(`EASE_BROWSER must be chromium, firefox or webkit, but is '${browser}'.`);
  }
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: await providers[browser](),
    instances: [{ browser }],
    commands: inputCommands,
  };
}
