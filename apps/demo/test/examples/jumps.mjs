/**
 * Clicks each control in turn, a few frames apart. Returns the most pixels by which a click moved or resized
 * anything that was on screen before it and after it, and how far things moved between clicks.
 */
export function clickFast(page, controls, watched) {
  return page.evaluate(
    async ([selectors, selector]) => {
      const look = () =>
        new Map(
          [...document.querySelectorAll(selector)]
            .filter((element) => element.checkVisibility({ visibilityProperty: true }))
            .map((element) => [element.dataset.easeId ?? element, element.getBoundingClientRect()]),
        );
      const distance = (before, after) =>
        Math.max(
          0,
          ...[...before].flatMap(([key, box]) =>
            after.has(key)
              ? ['x', 'y', 'width', 'height'].map((side) => Math.abs(after.get(key)[side] - box[side]))
              : [],
          ),
        );
      let [jump, travel] = [0, 0];
      for (const control of selectors) {
        const before = look();
        document.querySelector(control).click();
        for (let i = 0; i < 4; i++) await Promise.resolve();
        const after = look();
        for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
        jump = Math.max(jump, distance(before, after));
        travel += distance(after, look());
      }
      return { jump, travel };
    },
    [controls, watched],
  );
}
