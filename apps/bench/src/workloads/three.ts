import { near, timeMotion, type Workload } from './workload.js';

const DURATION = 4000;

const meshes: Workload = {
  title: '5,000 three.js objects, moving and turning',
  entrants: ['Ease', 'GSAP', 'Motion', 'anime.js', 'tween.js', 'by hand'],
  async run(library) {
    const { Euler, Mesh, Quaternion } = await import('three');
    const move = await library.meshes!();
    const { geometry, material } = new Mesh();
    const objects = Array.from({ length: 5000 }, () => new Mesh(geometry, material));
    const endOf = (i: number): number => 10.5 + (i % 97);
    const turned = new Quaternion().setFromEuler(new Euler(1.5, 1.5, 0));
    return timeMotion({
      count: objects.length,
      duration: DURATION,
      start: () => objects.forEach((mesh, i) => move(mesh, endOf(i), 1.5, DURATION + (i % 101))),
      isUnderWay: () =>
        objects.every(
          ({ position, quaternion }, i) => position.z > 0 && position.z < endOf(i) && quaternion.w < 1,
        ),
      hasArrived: () =>
        objects.every(
          ({ position, quaternion }, i) => near(position.z, endOf(i)) && near(quaternion.angleTo(turned), 0),
        ),
    });
  },
};

const turns: Workload = {
  title: '5,000 three.js objects, slerping and changing colour',
  entrants: meshes.entrants,
  async run(library) {
    const { BufferGeometry, Color, Euler, Mesh, MeshBasicMaterial, Quaternion } = await import('three');
    const move = await library.turns!();
    const geometry = new BufferGeometry();
    const objects = Array.from({ length: 5000 }, () => new Mesh(geometry, new MeshBasicMaterial()));
    const ends = objects.map((_, i) =>
      new Quaternion().setFromEuler(new Euler(1.5, 0.5 + (i % 97) / 100, 0)),
    );
    const color = new Color(0.2, 0.4, 0.1);
    return timeMotion({
      count: objects.length,
      duration: DURATION,
      start: () => objects.forEach((mesh, i) => move(mesh, ends[i], color, DURATION + (i % 101))),
      isUnderWay: () =>
        objects.every(
          ({
            rotation,
            material: {
              color: { r },
            },
          }) => rotation.x > 0 && r > color.r && r < 1,
        ),
      hasArrived: () =>
        objects.every(
          ({ quaternion, material }, i) =>
            near(quaternion.angleTo(ends[i]), 0) && near(material.color.r, color.r),
        ),
    });
  },
};

function instances(count: number, entrants: string[]): Workload {
  return {
    title: `${count.toLocaleString('en')} staggered instances`,
    entrants,
    async run(library) {
      const { BoxGeometry, InstancedMesh, Matrix4, MeshStandardMaterial } = await import('three');
      const move = await library.instances!();
      const mesh = new InstancedMesh(new BoxGeometry(), new MeshStandardMaterial(), count);
      let commit: (() => void) | void;
      const hasArrived = (): boolean => {
        commit?.();
        return mesh.instanceMatrix.array.every(
          (value, i) => i % 16 < 12 || i % 16 > 14 || near(value, (i % 16) - 11),
        );
      };
      return timeMotion({
        count,
        duration: DURATION,
        start: () => void (commit = move(mesh, DURATION * 0.85, (DURATION * 0.15) / count)),
        isUnderWay() {
          const first = new Matrix4();
          mesh.getMatrixAt(0, first);
          return first.elements[14] > 0 && !hasArrived();
        },
        hasArrived,
      });
    },
  };
}

export const threeWorkloads: Record<string, Workload> = {
  meshes,
  turns,
  instances: instances(20_000, ['Ease', 'anime.js']),
  'instances-many': instances(200_000, ['Ease']),
};
