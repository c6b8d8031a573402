import { clamp, remap } from '@ease/core';
import { sample } from '../design/curve.js';
import { setAttributes, svg } from '../page/element.js';

/** Pixels that a finger moves across before it scrubs. By then the browser has claimed a swipe that scrolls. */
const SWIPE = 16;

type Series = (t: number) => number;

export interface PlotData {
  readonly main: Series;
  readonly versus?: Series;
  readonly range: readonly [low: number, high: number];
  /** Milliseconds across the plot. */
  readonly duration: number;
}

const MARGIN = { left: 38, right: 14, top: 8, bottom: 24 };

/** Round numbers from `low` to `high`, at most about `count` of them. */
function ticks(low: number, high: number, count: number): number[] {
  const least = (high - low) / Math.max(count, 1);
  const unit = 10 ** Math.floor(Math.log10(least));
  const step = unit * [1, 2.5, 5, 10].find((factor) => factor * unit >= least)!;
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, i) => +((first + i) * step).toPrecision(6),
  );
}

/** One or two curves against time, with a playhead. It is drawn in pixels, so its text never scales. */
export class Plot {
  readonly #grid = svg('g');
  readonly #area = svg('path', { class: 'area' });
  readonly #versus = svg('path', { class: 'line versus' });
  readonly #main = svg('path', { class: 'line main' });
  readonly #head = svg('line', { class: 'playhead' });
  readonly #dot = svg('circle', { class: 'dot', r: 5 });
  readonly #picture: SVGSVGElement;
  #width = 0;
  #height = 0;
  #progress = 0;
  #data: PlotData | undefined;

  constructor(host: HTMLElement, onResize?: () => void) {
    const parts = [this.#grid, this.#area, this.#versus, this.#main, this.#head, this.#dot];
    this.#picture = svg('svg', { role: 'img', 'aria-label': host.dataset.label! }, ...parts);
    host.prepend(this.#picture);
    new ResizeObserver(([{ contentRect }]) => {
      this.#width = contentRect.width;
      this.#height = contentRect.height;
      if (this.#data) this.draw(this.#data);
      onResize?.();
    }).observe(host);
  }

  /** The pixel for a time from 0 to 1 and a value. Values out of range stay on the edge. */
  toPixel(t: number, value: number): [x: number, y: number] {
    const [low, high] = this.#data!.range;
    return [
      remap(t, 0, 1, MARGIN.left, this.#width - MARGIN.right),
      remap(clamp(value, low, high), low, high, this.#height - MARGIN.bottom, MARGIN.top),
    ];
  }

  /** The time and value nearest to a pointer. */
  fromPointer({ clientX, clientY }: PointerEvent): [t: number, value: number] {
    const { left, top } = this.#picture.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top];
    const [low, high] = this.#data!.range;
    return [
      clamp(remap(x, MARGIN.left, this.#width - MARGIN.right, 0, 1), 0, 1),
      clamp(remap(y, this.#height - MARGIN.bottom, MARGIN.top, low, high), low, high),
    ];
  }

  /** Tells `listener` the time under a pointer that is dragged across the plot. */
  onScrub(listener: (t: number) => void): void {
    const picture = this.#picture;
    let downAt: number | undefined;
    const report = (event: PointerEvent): void => {
      if (!picture.hasPointerCapture(event.pointerId)) return;
      if (downAt !== undefined && Math.abs(event.clientX - downAt) < SWIPE) return;
      downAt = undefined;
      listener(this.fromPointer(event)[0]);
    };
    picture.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      picture.setPointerCapture(event.pointerId);
      // A finger may be about to scroll the page, or to have missed a handle, so it counts once it moves across.
      downAt = event.pointerType === 'touch' ? event.clientX : undefined;
      report(event);
    });
    picture.addEventListener('pointermove', report);
  }

  draw(data: PlotData): void {
    this.#data = data;
    if (!this.#width) return;
    const line = this.#trace(data.main);
    const [left, zero] = this.toPixel(0, 0);
    setAttributes(this.#main, { d: line });
    setAttributes(this.#area, { d: `${line}V${zero}H${left}z` });
    setAttributes(this.#versus, { d: data.versus ? this.#trace(data.versus) : '' });
    this.#drawGrid(data);
    this.moveHead(this.#progress);
  }

  moveHead(progress: number): void {
    this.#progress = progress;
    if (!this.#data || !this.#width) return;
    const [x, y] = this.toPixel(progress, this.#data.main(progress));
    setAttributes(this.#head, { x1: x, x2: x, y1: MARGIN.top, y2: this.#height - MARGIN.bottom });
    setAttributes(this.#dot, { cx: x, cy: y });
  }

  #trace(series: Series): string {
    const count = Math.ceil(this.#width * 2);
    const points = sample(series, count).map((value, i) =>
      this.toPixel(i / count, value).map((pixel) => pixel.toFixed(2)),
    );
    return `M${points.join(' ')}`;
  }

  #drawGrid({ range: [low, high], duration }: PlotData): void {
    const [left, bottom] = this.toPixel(0, low);
    const [right, top] = this.toPixel(1, high);
    const rows = ticks(low, high, (bottom - top) / 30).flatMap((value) => {
      const [, y] = this.toPixel(0, value);
      return [
        svg('path', { class: value === 0 ? 'rule zero' : 'rule', d: `M${left},${y}H${right}` }),
        svg('text', { x: left - 8, y: y + 3.5, 'text-anchor': 'end' }, String(value)),
      ];
    });
    const columns = ticks(0, duration, (right - left) / 60).flatMap((time) => {
      const [x] = this.toPixel(time / duration, 0);
      return [
        svg('path', { class: 'rule', d: `M${x},${top}V${bottom}` }),
        svg('text', { x, y: bottom + 16, 'text-anchor': 'middle' }, time ? String(time) : '0 ms'),
      ];
    });
    this.#grid.replaceChildren(...columns, ...rows);
  }
}
