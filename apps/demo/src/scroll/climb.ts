import { type Clip, timeline, tween as tweenObject } from '@ease/core';
import { type Scope, scope, scroll, tween } from '@ease/dom';
import { loadScene } from '../scene/load-scene.js';

/** The 3D part of the climb. */
export interface Mountain {
  /** With `isCalm` the camera stands still. */
  clipOf(duration: number, isCalm: boolean): Clip;
  draw(): void;
}

const DURATION = 3000;

/** One timeline moves the captions, the altitude and, once it has loaded, the scene. */
function tie(mountain?: Mountain): Scope {
  return scope(
    ({ matches }) => {
      const climber = { altitude: 1200 };
      const readout = document.querySelector('.altitude b')!;
      const clip = timeline().add(tweenObject(climber, { altitude: 4200 }, { duration: DURATION }));
      document.querySelectorAll('.climb li').forEach((caption, i, { length }) => {
        if (i) clip.add(tween(caption, { opacity: [0, 1], y: [24, 0] }, { duration: 180 }), i * 1000);
        if (i < length - 1) clip.add(tween(caption, { opacity: 0 }, { duration: 180 }), i * 1000 + 820);
      });
      if (mountain) clip.add(mountain.clipOf(DURATION, matches.calm), 0);
      scroll(clip, {
        subject: '.climb',
        range: ['contain 0%', 'contain 94%'],
        smooth: 60,
        onUpdate() {
          readout.textContent = Math.round(climber.altitude).toLocaleString('en');
          mountain?.draw();
        },
      });
    },
    { media: { calm: '(prefers-reduced-motion: reduce)' } },
  );
}

export function startClimb(): void {
  const flat = tie();
  loadScene(document.querySelector('canvas')!, async (canvas) => {
    const { createMountain } = await import('./mountain.js');
    flat.revert();
    tie(createMountain(canvas));
  });
}
