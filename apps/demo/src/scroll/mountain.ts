import { easeInOutSine, timeline, tween as tweenObject } from '@ease/core';
import { tween } from '@ease/three';
import {
  AmbientLight,
  BufferAttribute,
  CatmullRomCurve3,
  Color,
  DirectionalLight,
  Fog,
  MathUtils,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  PlaneGeometry,
  SphereGeometry,
  TubeGeometry,
  Vector3,
} from 'three';
import { createView } from '../scene/view.js';
import type { Mountain } from './climb.js';

const PEAK = 4.6;
/** The radians that the trail winds through. */
const WINDING = 1.7 * Math.PI;
const TRAIL_STEPS = 300;
const TRAIL_SIDES = 6;

/** A ribbed cone among lesser hills. */
function heightAt(x: number, z: number): number {
  const radius = Math.hypot(x, z);
  const angle = Math.atan2(x, z);
  const ribs = 1 + 0.13 * Math.sin(5 * angle + radius * 0.6) + 0.07 * Math.sin(3 * angle + 1);
  const hills = 1 + Math.sin(x * 0.8 + 1) * Math.cos(z * 0.7) + 0.4 * Math.sin(x * 1.7 - z * 1.3);
  return (
    PEAK * Math.exp(-((radius * ribs * 0.34) ** 1.15)) + 0.55 * hills * MathUtils.smoothstep(radius, 3, 11)
  );
}

function createLand(): Mesh {
  const grid = new PlaneGeometry(36, 36, 84, 84).rotateX(-Math.PI / 2);
  const points = grid.getAttribute('position');
  for (let i = 0; i < points.count; i++) {
    // Shaken a little, so that the facets are not all alike.
    const [x, z] = [points.getX(i), points.getZ(i)].map(
      (value, axis) => value && value + 0.13 * Math.sin(i * (12.9 + axis * 65.3)),
    );
    points.setXYZ(i, x, heightAt(x, z), z);
  }
  const geometry = grid.toNonIndexed();
  const corners = geometry.getAttribute('position');
  const [valley, rock, snow] = ['#2c2858', '#8f5c94', '#fff1ea'].map((color) => new Color(color));
  const colors = Array.from({ length: corners.count }, (_, i) => {
    const height = corners.getY(i - (i % 3));
    return (height > 2.9 ? snow : valley.clone().lerp(rock, height / 2.9)).toArray();
  });
  geometry.setAttribute('color', new BufferAttribute(new Float32Array(colors.flat()), 3));
  return new Mesh(geometry, new MeshLambertMaterial({ vertexColors: true, flatShading: true }));
}

function createRoute(): CatmullRomCurve3 {
  return new CatmullRomCurve3(
    Array.from({ length: 81 }, (_, i) => {
      const point = new Vector3().setFromCylindricalCoords(4.6 * (1 - i / 80), (WINDING * i) / 80, 0);
      return point.setY(heightAt(point.x, point.z) + 0.1);
    }),
  );
}

export function createMountain(canvas: HTMLCanvasElement): Mountain {
  const { scene, camera, draw } = createView(canvas, { width: 7, height: 8 }, 13);
  const sun = scene.getObjectByName('sun') as DirectionalLight;
  sun.color.set('#ffb48a');
  sun.position.set(-8, 4, 3);
  // The side that the sun does not reach is lit by the dusk.
  scene.add(new AmbientLight('#6a5ae0', 1.1));
  scene.fog = new Fog('#372b5e', 11, 27);
  const route = createRoute();
  const trail = new Mesh(
    new TubeGeometry(route, TRAIL_STEPS, 0.028, TRAIL_SIDES),
    new MeshBasicMaterial({ color: '#ff8a4c' }),
  );
  const climber = new Mesh(new SphereGeometry(0.08), new MeshBasicMaterial({ color: '#ffd9a0' }));
  const walked = { steps: 0 };
  scene.add(createLand(), trail, climber);

  return {
    clipOf(duration, isCalm) {
      const centre = new Vector3(0, 2.1, 0);
      camera.position.setFromSphericalCoords(15, isCalm ? 1.3 : 1.4, 0).add(centre);
      camera.lookAt(centre);
      const clip = timeline()
        .add(tween(climber, { position: route }, { duration }), 0)
        .add(tweenObject(walked, { steps: [0, TRAIL_STEPS] }, { duration }), 0);
      if (isCalm) return clip;
      const orbit = { around: centre, azimuth: `+=${WINDING}`, polar: 1.2, radius: 9.5 } as const;
      return clip
        .add(tweenObject(centre, { y: PEAK - 1 }, { duration }), 0)
        .add(tween(camera, { orbit }, { duration, ease: (t) => (t + easeInOutSine(t) * t) / 2 }), 0);
    },
    draw() {
      trail.geometry.setDrawRange(0, Math.round(walked.steps) * TRAIL_SIDES * 6);
      draw();
    },
  };
}
