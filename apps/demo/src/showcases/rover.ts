import {
  BoxGeometry,
  type BufferGeometry,
  CylinderGeometry,
  DoubleSide,
  Group,
  type Material,
  Mesh,
  MeshLambertMaterial,
  SphereGeometry,
} from 'three';
import { COLORS } from '../stage/actor.js';

type Place = readonly [x: number, y: number, z: number];

const paint = new MeshLambertMaterial({ color: COLORS[0], side: DoubleSide });
const cells = new MeshLambertMaterial({ color: '#2f62e8' });
const metal = new MeshLambertMaterial({ color: '#c9c2b8' });
const rubber = new MeshLambertMaterial({ color: '#57504b', flatShading: true });

function piece(geometry: BufferGeometry, material: Material, place: Place = [0, 0, 0]): Mesh {
  const mesh = new Mesh(geometry, material);
  mesh.position.set(...place);
  mesh.castShadow = true;
  return mesh;
}

function part(name: string, place: Place, pieces: Mesh[]): Group {
  const group = new Group().add(...pieces);
  group.name = name;
  group.position.set(...place);
  return group;
}

const rod = (radius: number, length: number): BufferGeometry =>
  new CylinderGeometry(radius, radius, length, 14);

/** A small rover. Each of its children is a named part, whose origin is its middle. */
export function createRover(): Group {
  const wheels = [-1, 0, 1].flatMap((x) => [
    piece(rod(0.05, 1.9).rotateX(Math.PI / 2), metal, [x, 0, 0]),
    ...[-0.95, 0.95].flatMap((z) => [
      piece(rod(0.38, 0.3).rotateX(Math.PI / 2), rubber, [x, 0, z]),
      piece(rod(0.17, 0.34).rotateX(Math.PI / 2), paint, [x, 0, z]),
    ]),
  ]);
  const panel = [-0.3, 0.3].flatMap((x) =>
    [-0.5, 0, 0.5].map((z) => piece(new BoxGeometry(0.56, 0.04, 0.46), cells, [x, 0, z])),
  );
  const bowl = new SphereGeometry(0.55, 24, 8, 0, 2 * Math.PI, 2.3, Math.PI - 2.3).translate(0, 0.5, 0);
  const rover = new Group().add(
    part(
      'body',
      [0, -0.2, 0],
      [
        piece(new BoxGeometry(2.5, 0.5, 1.4), metal),
        piece(new BoxGeometry(2.54, 0.1, 1.44), paint, [0, 0.08, 0]),
      ],
    ),
    part('wheels', [0, -0.62, 0], wheels),
    part('panel', [-0.75, 0.4, 0], [...panel, piece(rod(0.07, 0.34), metal, [0, -0.19, 0])]),
    part(
      'dish',
      [0.35, 0.6, -0.35],
      [
        piece(bowl.rotateX(0.6), paint),
        piece(rod(0.02, 0.4).translate(0, 0.15, 0).rotateX(0.6), metal),
        piece(rod(0.04, 0.5), metal, [0, -0.31, -0.03]),
      ],
    ),
    part(
      'camera',
      [0.95, 1.1, 0.35],
      [
        piece(rod(0.05, 0.95), metal, [0, -0.58, 0]),
        piece(new BoxGeometry(0.3, 0.26, 0.56), paint),
        ...[-0.14, 0.14].map((z) => piece(rod(0.085, 0.14).rotateZ(Math.PI / 2), rubber, [0.18, 0, z])),
      ],
    ),
  );
  rover.position.y = 1;
  return rover;
}
