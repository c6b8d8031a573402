import { createClock, linear, play, timeline, tween } from '@ease/core';
import { mixColor } from '@ease/core/color';
import { mixShape } from '@ease/core/shape';
import * as dom from '@ease/dom';
import * as three from '@ease/three';
import { InstancedMesh, MeshBasicMaterial, OrthographicCamera, PlaneGeometry, WebGLRenderer } from 'three';

const box = document.getElementById('box')!;
const home = box.getBoundingClientRect().x;
const brush = { width: 0, color: 'black' };

const renderer = new WebGLRenderer();
renderer.setSize(100, 1, false);
const camera = new OrthographicCamera(0, 100, 1, -1, -1, 1);
const dots = new InstancedMesh(new PlaneGeometry(2, 2), new MeshBasicMaterial({ color: 'red' }), 1);

/** Draws the scene, and returns the columns that show pure green. */
function greenColumns(): number[] {
  renderer.render(dots, camera);
  const gl = renderer.getContext();
  const row = new Uint8Array(400);
  gl.readPixels(0, 0, 100, 1, gl.RGBA, gl.UNSIGNED_BYTE, row);
  return Array.from({ length: 100 }, (_, x) => x).filter((x) => row[4 * x] === 0 && row[4 * x + 1] === 255);
}

const look = () => ({ brush: { ...brush }, box: box.getBoundingClientRect().x - home, dots: greenColumns() });

const options = { duration: 200, ease: linear };
const interpolate = (from: string, to: string) => mixColor(from, to, { colorSpace: 'srgb' });
const everything = timeline()
  .add(tween(brush, { width: 10, color: 'white' }, { ...options, interpolate }), 0)
  .add(dom.tween(box, { x: 200 }, options), 0)
  .add(three.tween(dots, { material: { color: 'lime' } }, { duration: 50 }), 0)
  .add(three.tweenInstances(dots, { position: [80, 0, 0] }, options), 0);

const clock = createClock();
const stepped = play(everything, { clock });
clock.advance(100);
const halfWay = look();
stepped.revert();

const line = document.querySelector('line')!;
dom.animate(line, dom.draw([0, 0.5])).finish();
const { chars } = dom.splitText('p', { by: 'chars' });
const shapes = {
  morph: mixShape(dom.shapeOf(line), 'M0 10H10')(0.5),
  dash: parseFloat(getComputedStyle(line).strokeDasharray),
  letters: chars.map((char) => char.textContent),
  isPlaced: chars[1].getBoundingClientRect().x > chars[0].getBoundingClientRect().x,
};

const outcome = await play(everything);
document.body.dataset.result = JSON.stringify({ halfWay, shapes, outcome, end: look() });
