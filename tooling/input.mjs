// Vitest commands that give a page real input: through Playwright, or through WebDriver for WebKit.

const WEBDRIVER_KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const sessions = new WeakMap();

export const inputCommands = {
  /** `action` is `move`, `down` or `up`. A move is to whole pixels of the top window. */
  async mouse({ page, webDriver }, action, x, y) {
    if (page) return action === 'move' ? page.mouse.move(x, y) : page.mouse[action]();
    const step = {
      move: { type: 'pointerMove', x, y, duration: 0 },
      down: { type: 'pointerDown', button: 0 },
      up: { type: 'pointerUp', button: 0 },
    }[action];
    await webDriver.act({
      type: 'pointer',
      id: 'mouse',
      parameters: { pointerType: 'mouse' },
      actions: [step],
    });
  },

  async key({ page, webDriver }, key) {
    if (page) return page.keyboard.press(key);
    const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: WEBDRIVER_KEYS[key] }));
    await webDriver.act({ type: 'key', id: 'keyboard', actions });
  },

  /** Chromium only. `event` is as the DevTools protocol's `Input.dispatchTouchEvent` takes it. */
  async touch({ page }, event) {
    if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
    await sessions.get(page).send('Input.dispatchTouchEvent', event);
  },
};
