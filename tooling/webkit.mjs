import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { playwright } from '@vitest/browser-playwright';
import { findOnPath } from './chromium.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK through its WebDriver server. It needs a display, such as `xvfb-run` gives. */
export async function launchWebKit() {
  const program = findOnPath(['WebKitWebDriver']);
  if (!program) throw new Error('No WebKitWebDriver found. On Debian, install webkit2gtk-driver.');
  const port = await freePort();
  const driver = spawn(program, [`--port=${port}`], { stdio: 'ignore' });
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.message}`);
    return value;
  };
  try {
    for (let tries = 0; tries < 100 && !(await send('GET', '/status').catch(() => false)); tries++)
      await sleep(100);
    const { sessionId } = await send('POST', '/session', { capabilities: {} });
    return {
      /** Sends any WebDriver command to the session. */
      command: (path, body) => send('POST', `/session/${sessionId}/${path}`, body),
      open: (url) => send('POST', `/session/${sessionId}/url`, { url }),
      act: (source) => send('POST', `/session/${sessionId}/actions`, { actions: [source] }),
      close: () => send('DELETE', `/session/${sessionId}`).finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}

/** A Vitest browser provider for the system's WebKit, which Playwright cannot drive. */
export function webkit() {
  return {
    name: 'webkitgtk',
    supportedBrowser: ['webkit'],
    options: {},
    serverFactory: playwright().serverFactory,
    providerFactory(project) {
      let browser;
      project.browser.registerCommand('__vitest_viewport', () => {});
      return {
        name: 'webkitgtk',
        supportsParallelism: false,
        getCommandsContext: () => ({ webDriver: browser }),
        async openPage(_, url) {
          browser ??= await launchWebKit();
          await browser.open(url);
        },
        async close() {
          const closing = browser;
          browser = undefined;
          await closing?.close();
        },
      };
    },
  };
}
