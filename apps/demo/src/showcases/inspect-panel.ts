import { createClock, type Playback } from '@ease/core';
import { type Object3D, Raycaster, Vector2 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { find } from '../page/element.js';
import { addFloor, createView } from '../scene/view.js';
import { createRover } from './rover.js';
import { inspect, type Shot } from './shown/inspect.js';

/** Where the camera stands for each part, and for the whole. */
const VIEWS: Record<string, Shot['view']> = {
  all: { azimuth: 0.35, polar: 1.15, radius: 9 },
  body: { azimuth: -0.5, polar: 1.2, radius: 7 },
  wheels: { azimuth: 0.3, polar: 1.35, radius: 8 },
  panel: { azimuth: -1, polar: 0.8, radius: 4.6 },
  dish: { azimuth: -0.3, polar: 1.1, radius: 3.4 },
  camera: { azimuth: 1.2, polar: 1.35, radius: 3 },
};
/** A press that moves further than this many pixels is a drag. */
const SLOP = 5;

export function mountInspectPanel(canvas: HTMLCanvasElement): void {
  const { scene, camera, draw } = createView(canvas, { width: 4.6, height: 3.8 }, VIEWS.all.radius);
  const rover = createRover();
  addFloor(scene.add(rover));
  const controls = new OrbitControls(camera, canvas);
  Object.assign(controls, { enableZoom: false, enablePan: false, maxPolarAngle: 1.5 });
  // The page still scrolls under a finger.
  canvas.style.touchAction = 'pan-y';

  const clock = createClock();
  let request = 0;
  const frame = (timestamp: number): void => {
    clock.tick(timestamp);
    controls.update();
    draw();
    request = clock.active ? requestAnimationFrame(frame) : 0;
    canvas.ariaBusy = String(clock.active);
  };
  const wake = (): void => void (request ||= requestAnimationFrame(frame));
  clock.onWake(wake);
  controls.addEventListener('change', wake);

  let flight: Playback[] = [];
  const show = (name: string): void => {
    find<HTMLInputElement>(`#inspect-parts [value=${name}]`).checked = true;
    flight = inspect(
      rover,
      { subject: rover.getObjectByName(name) ?? rover, view: VIEWS[name] },
      controls,
      clock,
    );
    canvas.ariaBusy = 'true';
  };
  find('#inspect-parts').addEventListener('change', ({ target }) => show((target as HTMLInputElement).value));

  const partAt = ({ offsetX, offsetY }: PointerEvent): Object3D | null | undefined => {
    const raycaster = new Raycaster();
    const point = new Vector2(
      (2 * offsetX) / canvas.clientWidth - 1,
      1 - (2 * offsetY) / canvas.clientHeight,
    );
    raycaster.setFromCamera(point, camera);
    return raycaster.intersectObject(rover)[0]?.object.parent;
  };
  let press: PointerEvent | undefined;
  canvas.addEventListener('pointerdown', (event) => (press = event));
  canvas.addEventListener('pointermove', (event) => {
    canvas.style.cursor = !event.buttons && partAt(event) ? 'pointer' : '';
    if (!press || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) <= SLOP) return;
    // A drag takes the camera from its orbit. The centre goes on to the part.
    press = undefined;
    flight[1].stop();
  });
  canvas.addEventListener('pointercancel', () => (press = undefined));
  canvas.addEventListener('pointerup', (event) => {
    if (press) show(partAt(event)?.name ?? 'all');
    press = undefined;
  });

  show(find<HTMLInputElement>('#inspect-parts :checked').value);
  clock.finishAll();
}
