import { Color, Vector3 } from 'three';
import { uniform, uniformArray } from 'three/tsl';
import { expect, test } from 'vitest';
import { expectNear, stage } from '../../test/stage.js';

const { animate } = stage();

// The oldest three's TSL does not load in Node.
test("TSL's uniforms stand for their values", () => {
  const [amount, tint, place] = [uniform(0), uniform(new Color(0)), uniform(new Vector3())];
  animate(amount, 2).seek(500);
  animate({ tint }, { tint: 'white' }).seek(500);
  animate(place, { x: 6 }).seek(500);
  expectNear([amount.value, tint.value.r, place.value.x], [1, 0.5, 3]);
  animate([amount], { value: 0 }).finish();
  expect(amount.value).toBe(0);
});

test('a uniformArray stands for its array', () => {
  const [levels, tints] = [uniformArray([0, 0]), uniformArray([new Color(0)])];
  animate(levels, [2, 4]).seek(500);
  animate({ tints }, { tints: { 0: 'white' } }).seek(500);
  expectNear([...levels.array, (tints.array[0] as Color).r], [1, 2, 0.5]);
});
