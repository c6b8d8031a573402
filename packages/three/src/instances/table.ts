import { DataTexture, FloatType, RGBAFormat } from 'three';
import { linesOf } from '../export/lines.js';
import { periodOf } from './clock.js';
import type { Plan, Segments } from './plan.js';
import { sizeOf } from './props.js';

// A plan's texture holds, texel after texel:
//   CELLS of (the first line that reaches into this share of a play)
//   lines of (end, value, slope, segment), for the easings of one play
//   for each instance, (whole plays of delay, the rest of the delay, the axes that are left out) and then two ends for each segment

export const WIDTH = 2048;
export const CELLS = 256;
/** The tallest texture that WebGL 2 hardware can be counted on for. */
const MAX_HEIGHT = 4096;
/** Finer than an export's, since a move may be thousands of pixels long. */
const TOLERANCE = 1e-4;
/** A jump comes this much early, so that rounding cannot make the shader miss one that is due. */
const EARLY = 5e-7;

type Row = [end: number, value: number, slope: number, segment: number];

const tables = /* @__PURE__ */ new WeakMap<Plan, readonly Row[] | undefined>();

function rowsOf({ times, eases }: Segments): Row[] {
  const rows: Row[] = [[times[0], 0, 0, 0]];
  eases.forEach((ease, segment) => {
    const span = times[segment + 1] - times[segment];
    const lines = linesOf(ease, TOLERANCE);
    const last = lines.pop()!;
    if (span)
      for (const { end, value, slope } of lines)
        rows.push([times[segment] + end * span, value, slope / span, segment]);
    if (segment === eases.length - 1) rows.push([2, last.value, 0, segment]);
  });
  rows.forEach((row, i) => {
    const next = rows[i + 1];
    const jumps =
      next && (next[3] !== row[3] || Math.abs(next[1] + (row[0] - next[0]) * next[2] - row[1]) > TOLERANCE);
    if (jumps && row[0] > EARLY) row[0] -= EARLY;
  });
  return rows;
}

const strideOf = (plan: Plan): number => 1 + 2 * plan.ends.length;

/** A plan's easings as lines. Undefined if they are too rough, or the plan too large, for a texture. */
export function tableOf(plan: Plan): readonly Row[] | undefined {
  if (!tables.has(plan)) {
    let rows: Row[] | undefined;
    try {
      rows = rowsOf(plan.segments);
    } catch {
      // The CPU calls the easing itself, and reports it if it is broken.
    }
    const fits = rows && CELLS + rows.length + plan.count * strideOf(plan) <= WIDTH * MAX_HEIGHT;
    tables.set(plan, fits ? rows : undefined);
  }
  return tables.get(plan);
}

/** A plan as the shader reads it. */
export interface Packed {
  readonly texture: DataTexture;
  /** The texel of the first instance, and the texels that each takes. */
  readonly first: number;
  readonly stride: number;
}

export function pack(plan: Plan): Packed {
  const { count, delays, ends } = plan;
  const rows = tableOf(plan)!;
  const size = sizeOf(plan.prop);
  const period = periodOf(plan.timing);
  const first = CELLS + rows.length;
  const stride = strideOf(plan);
  const height = Math.ceil((first + count * stride) / WIDTH);
  const data = new Float32Array(4 * WIDTH * height);

  rows.forEach((row, i) => data.set(row, 4 * (CELLS + i)));
  for (let cell = 0, row = CELLS; cell < CELLS; cell++) {
    while (data[4 * row] <= cell / CELLS) row++;
    data[4 * cell] = row;
  }
  for (let i = 0; delays && i < count; i++) {
    const at = 4 * (first + i * stride);
    data[at] = Math.floor(delays[i] / period);
    data[at + 1] = delays[i] - data[at] * period;
  }
  ends.flat().forEach((values, end) => {
    for (let i = 0; i < count; i++) {
      const at = 4 * (first + i * stride + 1 + end);
      for (let axis = 0; axis < size; axis++) data[at + axis] = values[i * size + axis];
    }
  });
  const texture = new DataTexture(data, WIDTH, height, RGBAFormat, FloatType);
  texture.needsUpdate = true;
  return { texture, first, stride };
}
