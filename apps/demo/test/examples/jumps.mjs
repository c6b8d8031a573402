/**
 * Clicks each control in turn, a few frames apart. Returns the most pixels by which a click moved or resized
 * anything that was on screen before it and after it, how far things moved between clicks, and how far `circles`
 * were out of round.
 */
export function clickFast(page, controls, watched, circles) {
  return page.evaluate(
    async ([selectors, selector, round]) => {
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
      // A takeover starts from the present, which is later than the frame on screen by however busy the machine is.
      performance.now = () => document.timeline.currentTime;
      let [jump, travel, stretch] = [0, 0, 0];
      await new Promise(requestAnimationFrame);
      for (const control of selectors) {
        const before = look();
        document.querySelector(control).click();
        for (let i = 0; i < 4; i++) await Promise.resolve();
        const after = look();
        for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
        jump = Math.max(jump, distance(before, after));
        travel += distance(after, look());
        for (const element of round ? document.querySelectorAll(round) : []) {
          const { width, height } = element.getBoundingClientRect();
          stretch = Math.max(stretch, Math.abs(width - height));
        }
      }
      return { jump, travel, stretch };
    },
    [controls, watched, circles],
  );
}
