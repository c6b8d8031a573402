import type { Slot } from '../instances/slot.js';

// As in core, the production build leaves out this folder, and every statement that calls into it.

const causes = /* @__PURE__ */ new Set<string>();

function warnOnce(message: string): void {
  if (causes.has(message)) return;
  causes.add(message);
  console.warn(`Ease: ${message}`);
}

/** For a tween that has shadings, and none for this renderer. */
export function warnOfMissingTSL(renderer: object, slots: readonly (Slot | undefined)[]): void {
  const lacks = (slot: Slot | undefined): boolean =>
    !!slot?.showing.shadings.length && !slot.showing.shadings.some(({ draw }) => draw.method in renderer);
  if ('isWebGPURenderer' in renderer && slots.some(lacks)) {
    warnOnce(
      `the CPU moves these instances under WebGPURenderer. Import animateInstances and tweenInstances from '@ease/three/tsl' to run them in the shader, or pass gpu: false`,
    );
  }
}

export function warnOfAimedLight(object: object, key: string): void {
  if (key === 'lookAt' && 'isLight' in object && 'target' in object)
    warnOnce('this light shines at its target, however lookAt turns it. Animate { target: { position } }');
}

/** An absolute angle goes the short way, so one of more than a turn can only be meant as degrees, or as turns. */
export function warnOfOrbitDegrees(key: string, value: unknown): void {
  if (key !== 'radius' && typeof value === 'number' && Math.abs(value) > 2 * Math.PI + 1e-6) {
    warnOnce(
      `orbit.${key} is in radians, and a number goes the short way. Use MathUtils.degToRad for degrees, or '+=…' for whole turns`,
    );
  }
}
