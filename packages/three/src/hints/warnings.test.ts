import { PerspectiveCamera, RectAreaLight, SpotLight } from 'three';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stage } from '../../test/stage.js';

const { animate } = stage();
const around = [0, 0, 5];

test.each([
  [
    /radians/,
    new PerspectiveCamera(),
    { orbit: { around, azimuth: 90 } },
    { orbit: { around, azimuth: '+=90', radius: 90 } },
  ],
  [/shines at its target/, new SpotLight(), { lookAt: around }, { orbit: { around, polar: 1 } }],
])('%s is said once, and not of a call that is meant', (message, target, mistaken, meant) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  animate(target, meant).stop();
  animate(new RectAreaLight(), { lookAt: around }).stop();
  expect(warn).not.toHaveBeenCalled();
  for (let i = 0; i < 2; i++) animate(target, mistaken).stop();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
});
