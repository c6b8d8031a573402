import { accepts } from '../css/declaration.js';
import { hyphenate, isCustom, propertyOf } from '../css/property.js';
import type { Subject } from '../page/subject.js';

const OPTION =
  /^(duration|eas(e|ing)|times|velocity|interpolate|delay|repeat(Delay|Type)?|yoyo|stagger|loop|alternate|autoplay|paused|overwrite|signal|clock|colorSpace|orient|pseudoElement|reducedMotion)$/;

/** The props of GSAP, Motion and anime.js that have another name here. */
const RENAMED: Readonly<Record<string, string>> = {
  alpha: 'opacity',
  translateX: 'x',
  translateY: 'y',
  translateZ: 'z',
  rotation: 'rotate',
  rotationZ: 'rotate',
  rotateZ: 'rotate',
  rotationX: 'rotateX',
  rotationY: 'rotateY',
  skew: 'skewX',
};

/** Those that are written another way, given the value as text. */
const REWRITTEN: readonly (readonly [RegExp, (value: string, name: string) => string])[] = [
  [/^autoAlpha$/, (value) => `Use opacity: ${value}, visibility: '${value === '0' ? 'hidden' : 'visible'}'`],
  [
    /^[xy]Percent$/,
    (value, name) => `Use ${name[0]}: ${value.replace(/'?((?:[-+]=)?-?[\d.]+|…)'?/g, `'$1%'`)}`,
  ],
  [/^pathLength$/, (value) => `Use ...draw(${value}), from '@ease/dom'`],
  [/^(drawSVG|draw|pathOffset|pathSpacing)$/, () => `Use ...draw([0, 1]), from '@ease/dom'`],
  [/^morphSVG$/, () => `Use attr: { d }, with the option interpolate: mixShape, from '@ease/core/shape'`],
  [/^motionPath$/, () => `Give translate a splinePath() or a bezierPath(), from '@ease/core'`],
  [/^scrollTo$/, () => 'Use scrollTop or scrollLeft'],
  [/^(origin[XYZ]|svgOrigin)$/, () => 'Use transformOrigin'],
  [/^transformPerspective$/, () => 'Set perspective on the parent'],
  [/^attr[XY]$/, (value, name) => `Use attr: { ${name[4].toLowerCase()}: ${value} }`],
  [/^clearProps$/, () => `Call the playback's revert()`],
  [/^(force3D|immediateRender|lazy)$/, () => 'Leave it out'],
  [/^(css|style)$/, () => 'Give its properties as the props themselves'],
  [/^keyframes$/, () => 'Give each prop an array of values, such as { x: [0, 100, 50] }'],
  [/^scrollTrigger$/, () => `Give a tween to scroll() or inView(), from '@ease/dom'`],
  [
    /^(text|textContent|innerText|innerHTML)$/,
    () => 'Animate a number on an object, and show it in onUpdate',
  ],
];

function asText(value: unknown): string {
  if (Array.isArray(value) && value.length < 6) return `[${value.map(asText).join(', ')}]`;
  if (typeof value === 'string' && value.length < 30) return `'${value}'`;
  return typeof value === 'number' || value === null ? `${value}` : '…';
}

function isProperty(name: string): boolean {
  try {
    return isCustom(name) || !!propertyOf(name);
  } catch {
    return false;
  }
}

/** The property that a name is, but for its case, or for one letter too many, too few or out of place. */
function propertyNear(name: string, { style }: Subject): string | undefined {
  const known = ['x', 'y', 'z', 'scaleX', 'scaleY', 'rotateX', 'rotateY', 'skewX', 'skewY', 'scrollTop'];
  for (const key in style as object)
    if (!key.includes('-') && accepts(hyphenate(key), 'initial')) known.push(key);
  const word = name.toLowerCase();
  const shortened = (text: string): string[] => [
    text,
    ...Array.from(text, (_, i) => text.slice(0, i) + text.slice(i + 1)),
  ];
  const near = word.length > 3 && word.length < 40 ? shortened(word) : [];
  return (
    known.find((key) => key.toLowerCase() === word) ??
    known.find((key) => shortened(key.toLowerCase()).some((each) => near.includes(each)))
  );
}

function fixProp(name: string, value: string, subject: Subject): string | undefined {
  if (OPTION.test(name)) return `Options go in the third argument: animate(target, props, { ${name} })`;
  if (Object.hasOwn(RENAMED, name)) return `Use ${RENAMED[name]}: ${value}`;
  const rewrite = REWRITTEN.find(([pattern]) => pattern.test(name))?.[1];
  if (rewrite) return rewrite(value, name);
  if (subject.element.getAttributeNames().includes(name)) return `Use attr: { ${name}: ${value} }`;
  const meant = propertyNear(name, subject);
  return meant && `Did you mean ${meant}?`;
}

/** Throws for a prop that is no CSS property, if it can tell what was meant. */
export function explainProp(name: string, value: unknown, subject: Subject): void {
  const fix = !isProperty(name) && fixProp(name, asText(value), subject);
  if (fix) throw new TypeError(`Ease: ${name} is no CSS property here. ${fix}`);
}
