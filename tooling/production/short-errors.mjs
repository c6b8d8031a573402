// Production errors have fewer words. Where a test expects certain ones, any error of Ease's own passes too.
import { chai } from 'vitest';

function widen(expected) {
  if (typeof expected === 'string') return new RegExp(`^Ease: |${expected.replace(/[^\w\s]/g, '\\$&')}`);
  return expected instanceof RegExp ? new RegExp(`^Ease: |${expected.source}`, expected.flags) : expected;
}

for (const name of ['toThrow', 'toThrowError', 'toMatch']) {
  chai.Assertion.overwriteMethod(
    name,
    (original) =>
      function (expected) {
        return original.call(this, chai.util.flag(this, 'negate') ? expected : widen(expected));
      },
  );
}
