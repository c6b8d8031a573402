import {
  Break,
  float,
  If,
  instanceIndex,
  int,
  ivec2,
  Loop,
  mat4,
  mix,
  step,
  textureLoad,
  vec2,
  vec3,
  vec4,
} from 'three/tsl';
import type { Texture } from 'three';
import { LAB_TO_LMS, LMS_TO_RGB } from '../../values/color.js';
import { ALL_AXES } from '../axes.js';
import { CELLS, WIDTH } from '../table.js';

// The same sums as in glsl-source.ts, as TSL. Each function must be called while a shader is being built.

/** TSL's types have changed often since three 0.170, and do not follow its conversions. */
// oxlint-disable-next-line typescript/no-explicit-any -- see above
export type Node = any;

/** A texture that may be another at each draw, and one state's three vectors of `Tables.clocks`. */
export interface Source {
  readonly texture: () => Texture;
  readonly clocks: readonly Node[];
}

/** A variable that is worked out here. Older versions of TSL would do so where it is first used, even in a branch. */
function variable(value: Node): Node {
  const made = value.toVar();
  made.assign(made);
  return made;
}

export function texel(texture: () => Texture, index: Node): Node {
  const at = variable(int(index));
  const node = textureLoad(texture(), ivec2(at.bitAnd(int(WIDTH - 1)), at.shiftRight(int(Math.log2(WIDTH)))));
  return variable(Object.defineProperty(node, 'value', { get: texture }));
}

const recordOf = ({ clocks: [, , places] }: Source): Node =>
  (int(instanceIndex) as Node).mul(int(places.y)).add(int(places.x));

/** The axes of this instance that the state's plan leaves out, as bits. */
function leftOut(source: Source): Node {
  const axes = variable(float(ALL_AXES));
  If((int(instanceIndex) as Node).lessThan(int(source.clocks[2].z)), () => {
    axes.assign(texel(source.texture, recordOf(source)).z);
  });
  return axes;
}

const moves = (source: Source): Node => leftOut(source).lessThan(0.5);

/** The ends of this instance's present segment, and the eased progress between them. */
function segmentOf(source: Source): { from: Node; to: Node; progress: Node } {
  const {
    texture,
    clocks: [clock, rhythm, places],
  } = source;
  const record = variable(recordOf(source));
  const time = variable(clock.xy.sub(texel(texture, record).xy));
  const progress = variable(float(0));
  If(time.y.lessThan(0), () => void time.addAssign(vec2(-1, rhythm.x)));
  If(time.x.greaterThanEqual(0), () => {
    const phase = variable(float(1));
    If(
      time.x.lessThanEqual(clock.z).and(time.y.lessThan(rhythm.y)),
      () => void phase.assign(time.y.div(rhythm.y)),
    );
    const isBackwards = time.x.min(clock.z).mul(rhythm.z).add(clock.w).mul(0.5).fract().greaterThan(0.25);
    If(isBackwards, () => void phase.assign(phase.oneMinus()));
    const row = variable(int(texel(texture, phase.mul(CELLS).min(CELLS - 1)).x));
    const line = variable(vec4(0));
    Loop({ start: row, end: int(places.x) }, ({ i }: Node) => {
      line.assign(texel(texture, i));
      If(line.x.greaterThan(phase), () => void Break());
    });
    progress.assign(phase.sub(line.x).mul(line.z).add(line.y));
    record.addAssign(int(line.w.mul(2)));
  });
  return { from: texel(texture, record.add(int(1))), to: texel(texture, record.add(int(2))), progress };
}

function vectorOf(source: Source): Node {
  const { from, to, progress } = segmentOf(source);
  return variable(to.xyz.sub(from.xyz).mul(progress).add(from.xyz));
}

function turnOf(source: Source): Node {
  const { from, to, progress } = segmentOf(source);
  const turn = variable(vec4(0));
  If(source.clocks[2].w.greaterThan(0.5), () => {
    // Half angles, brought near 0 where a GPU's sine is good.
    const laps = variable(
      to.xyz
        .sub(from.xyz)
        .mul(progress)
        .add(from.xyz)
        .div(4 * Math.PI),
    );
    const halves = variable(laps.sub(laps.round()).mul(2 * Math.PI));
    const [c, s] = [halves.cos(), halves.sin()].map(variable);
    const axis = s
      .mul(c.yzx)
      .mul(c.zxy)
      .add(
        c
          .mul(s.yzx)
          .mul(s.zxy)
          .mul(vec3(1, -1, 1)),
      );
    turn.assign(vec4(axis, c.x.mul(c.y).mul(c.z).sub(s.x.mul(s.y).mul(s.z))));
  }).Else(() => {
    // acos is coarse near 1 on a GPU, and so is sin near 0. The two are on one side, so their sum is never 0.
    const angle = variable(to.sub(from).length().div(to.add(from).length()).atan().mul(2));
    const weights = variable(vec2(progress.oneMinus(), progress));
    If(angle.greaterThan(0.05), () => void weights.assign(weights.mul(angle).sin()));
    turn.assign(from.mul(weights.x).add(to.mul(weights.y)));
  });
  return variable(turn.normalize());
}

/** The instance's matrix, from the four columns of its own. */
export function matrixOf([position, quaternion, scale]: readonly Source[], columns: readonly Node[]): Node {
  const axes = columns.slice(0, 3).map((column) => variable(column.xyz));
  const place = variable(columns[3].xyz);
  const kept = leftOut(position);
  If(kept.lessThan(ALL_AXES), () => {
    const isKept = step(vec3(0.5), kept.mul(vec3(1 / 2, 1 / 4, 1 / 8)).fract());
    place.assign(mix(vectorOf(position), place, isKept));
  });
  const [turns, grows] = [moves(quaternion), moves(scale)];
  If(turns.or(grows), () => {
    const size = variable(vec3(...(axes.map((axis) => axis.length().max(1e-18)) as [Node, Node, Node])));
    If(axes[1].cross(axes[2]).dot(axes[0]).lessThan(0), () => void size.mulAssign(vec3(-1, 1, 1)));
    axes.forEach((axis, i) => axis.divAssign(size['xyz'[i]]));
    If(turns, () => {
      const { xyz, w } = turnOf(quaternion);
      axes.forEach((axis, i) => {
        const unit: Node = vec3(+(i === 0), +(i === 1), +(i === 2));
        axis.assign(
          xyz
            .cross(xyz.cross(unit).add(unit.mul(w)))
            .mul(2)
            .add(unit),
        );
      });
    });
    If(grows, () => void size.assign(vectorOf(scale)));
    axes.forEach((axis, i) => axis.mulAssign(size['xyz'[i]]));
  });
  return variable((mat4 as Node)(...axes.map((axis) => vec4(axis, 0)), vec4(place, 1)));
}

const transform = (m: readonly number[], v: Node): Node =>
  (vec3 as Node)(...[0, 3, 6].map((row) => v.dot(vec3(m[row], m[row + 1], m[row + 2]))));

/** The instance's colour. Spaces: 0 srgb-linear, 1 srgb, 2 oklab, 3 oklch. */
export function colorOf(source: Source, own: Node): Node {
  const color = variable(own);
  If(moves(source), () => {
    const space = source.clocks[1].w;
    color.assign(vectorOf(source));
    If(
      space.greaterThan(2.5),
      () =>
        void color.assign(vec3(color.x, (vec2(color.z.cos(), color.z.sin()) as Node).mul(color.y.max(0)))),
    );
    If(space.greaterThan(1.5), () => {
      const lms = variable(transform(LAB_TO_LMS, color));
      color.assign(transform(LMS_TO_RGB, variable(lms.mul(lms).mul(lms))));
    });
    color.assign(color.max(0));
    If(space.equal(1), () => {
      const curved = color.add(0.055).div(1.055).pow(vec3(2.4));
      color.assign(mix(color.div(12.92), curved, step(vec3(0.04045), color)));
    });
  });
  return color;
}
