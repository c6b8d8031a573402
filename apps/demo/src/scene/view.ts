import {
  BufferAttribute,
  DirectionalLight,
  GridHelper,
  HemisphereLight,
  MathUtils,
  Mesh,
  PerspectiveCamera,
  PlaneGeometry,
  Scene,
  ShadowMaterial,
  WebGLRenderer,
} from 'three';

export interface View {
  readonly scene: Scene;
  readonly camera: PerspectiveCamera;
  readonly draw: () => void;
}

/**
 * A lit scene that draws on demand. The camera zooms to keep `frame` in sight, in units at `distance`: by default
 * at the origin.
 */
export function createView(
  canvas: HTMLCanvasElement,
  frame: { width: number; height: number },
  distance?: number,
): View {
  const renderer = new WebGLRenderer({ canvas, alpha: true, antialias: true });
  renderer.shadowMap.enabled = true;
  const scene = new Scene();
  const camera = new PerspectiveCamera();
  const sun = new DirectionalLight('#fff', 2.2);
  sun.name = 'sun';
  sun.position.set(-2.5, 8, 4);
  scene.add(sun, new HemisphereLight('#fff', '#7d6a60', 1.5));

  let isSized = false;
  const draw = (): void => {
    if (isSized) renderer.render(scene, camera);
  };
  new ResizeObserver(([{ contentRect }]) => {
    const { width, height } = contentRect;
    isSized = width > 0 && height > 0;
    if (!isSized) return;
    renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    camera.aspect = width / height;
    const halfHeight = Math.max(frame.height, frame.width / camera.aspect) / 2;
    camera.fov = 2 * MathUtils.radToDeg(Math.atan(halfHeight / (distance ?? camera.position.length())));
    camera.updateProjectionMatrix();
    draw();
  }).observe(canvas);
  canvas.addEventListener('webglcontextrestored', draw);
  return { scene, camera, draw };
}

/** Adds a grid that takes shadows, and suits a light or a dark page. */
export function addFloor(scene: Scene): void {
  const sun = scene.getObjectByName('sun') as DirectionalLight;
  sun.castShadow = true;
  sun.shadow.radius = 4;
  const floor = new Mesh(
    new PlaneGeometry(10, 7).rotateX(-Math.PI / 2),
    new ShadowMaterial({ opacity: 0.2 }),
  );
  floor.receiveShadow = true;
  const grid = new GridHelper(20, 20);
  // Each line fades with its distance, so the floor has no far edge.
  const ends = grid.geometry.getAttribute('position');
  const shades = Array.from({ length: ends.count }, (_, i) => [0.26, 0.23, 0.2, (ends.getZ(i) + 10) / 20]);
  grid.geometry.setAttribute('color', new BufferAttribute(new Float32Array(shades.flat()), 4));
  grid.material.transparent = true;
  grid.material.opacity = 0.5;
  grid.position.y = 0.005;
  scene.add(floor, grid);
}
