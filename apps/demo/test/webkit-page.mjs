import { launchWebKit } from '../../../tooling/webkit.mjs';

/** WebDriver's codes for keys that type no character. */
const KEYS = { Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C', Space: '\uE00D' };

/** Runs in the page, which keeps its errors until they are asked for. */
function recordErrors() {
  const errors = (window.errors = []);
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
}

/** Playwright cannot drive the system's WebKit. This is the part of its page that the tests use, over WebDriver. */
export async function launchWebKitPage() {
  const { command, open, act: perform, close } = await launchWebKit();
  // Small, since without a GPU each pixel of a frame costs.
  await command('window/rect', { width: 640, height: 760 });
  await command('timeouts', { script: 120_000 });

  const run = (expression, argument = null) =>
    command('execute/sync', { script: `return ${expression}`, args: [argument] });
  const act = (type, ...actions) => perform({ type, id: type, actions });

  const mouse = {
    move: (x, y) => act('pointer', { type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
    down: () => act('pointer', { type: 'pointerDown', button: 0 }),
    up: () => act('pointer', { type: 'pointerUp', button: 0 }),
    click: (x, y) => mouse.move(x, y).then(mouse.down).then(mouse.up),
  };
  const keyboard = {
    down: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    up: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    press: (key) => keyboard.down(key).then(() => keyboard.up(key)),
  };

  function locator(selector) {
    const all = `[...document.querySelectorAll(${JSON.stringify(selector)})]`;
    const evaluate = (fn, argument) => run(`(${fn})(${all}[0], arguments[0])`, argument);
    return {
      evaluate,
      evaluateAll: (fn, argument) => run(`(${fn})(${all}, arguments[0])`, argument),
      boundingBox: () => evaluate((element) => element.getBoundingClientRect().toJSON()),
      getAttribute: (name) => evaluate((element, key) => element.getAttribute(key), name),
      scrollIntoViewIfNeeded: () => evaluate((element) => element.scrollIntoViewIfNeeded()),
    };
  }
  async function hover(selector) {
    await locator(selector).scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator(selector).boundingBox();
    await mouse.move(x + width / 2, y + height / 2);
  }

  return {
    mouse,
    keyboard,
    locator,
    hover,
    close,
    click: (selector) => hover(selector).then(mouse.down).then(mouse.up),
    focus: (selector) => locator(selector).evaluate((element) => element.focus()),
    textContent: (selector) => locator(selector).evaluate((element) => element.textContent),
    evaluate: (fn, argument) => run(`(${fn})(arguments[0])`, argument),
    takeErrors: () => run('window.errors?.splice(0) ?? []'),
    async goto(url) {
      // An address that differs only in its fragment would load nothing.
      await open('about:blank');
      await mouse.move(1, 1);
      await open(url);
      await run(`(${recordErrors.toString()})()`);
    },
  };
}
