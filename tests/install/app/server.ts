import { animate, bounce, createClock, linear, setDefaultClock } from '@ease/core';
import { refuse } from '@ease/core/adapter';
import { mixColor } from '@ease/core/color';
import { mixShape } from '@ease/core/shape';
import * as dom from '@ease/dom';
import { useEase } from '@ease/react';
import * as three from '@ease/three';
import { easingNode } from '@ease/three/tsl';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Vector3 } from 'three';

const ball = { y: 0 };
const outcome = await animate(ball, { y: 300 }, { duration: 50, ease: bounce() });

// The adapter sees this clock only if it shares one copy of core with this file.
const clock = createClock();
setDefaultClock(clock);
const position = new Vector3();
three.animate(position, [2, 4, 6], { duration: 1000, ease: linear });
clock.advance(500);

const imported = [refuse, mixColor, dom.animate, easingNode].every((value) => typeof value === 'function');
const morph = mixShape('M0 0H10', 'M0 10H10')(0.5);
const Card = () => createElement('div', { ref: useEase(() => dom.animate('p', { x: 1 })).ref });
const html = renderToStaticMarkup(createElement(Card));
console.log(JSON.stringify({ outcome, ball, morph, html, position: position.toArray(), imported }));

/** Never called. It compiles only if the declarations were found, since `any` would take these props. */
export function misuse(): void {
  // @ts-expect-error The ball has no x.
  animate(ball, { x: 1 });
  // @ts-expect-error There is no such CSS property.
  dom.animate('p', { colour: 'red' });
  // @ts-expect-error A path is text.
  mixShape(1, 2);
  // @ts-expect-error The deps are a list.
  useEase(() => {}, 1);
  // @ts-expect-error A Vector3 has no w.
  three.animate(position, { w: 1 });
}
