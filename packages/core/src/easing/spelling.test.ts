import { Easing as TweenJS } from '@tweenjs/tween.js';
import { eases } from 'animejs';
import { gsap } from 'gsap';
import * as motion from 'motion';
import { expect, test } from 'vitest';
import { stage } from '../../test/stage.js';
import { cubicBezier, parseEasing, spring, stagger } from '../index.js';

type Curve = (t: number) => number;

const TIMES = Array.from({ length: 401 }, (_, i) => i / 400);
const gap = (text: string, theirs: Curve): number =>
  Math.max(...TIMES.map((t) => Math.abs(parseEasing(text)(t) - theirs(t))));

/** Their exponentials miss an end by up to 2⁻¹⁰ of the amplitude, and jump the rest. Ours are rescaled. */
const allowance = (text: string): number => (/expo|elastic/i.test(text) ? 0.0025 : 1e-6);

/** Spellings of Ease's own names, to which another library gives another curve, and how far apart the two are. */
const HOMONYMS: [RegExp, number][] = [
  [/^expo\.(in|out|inOut)$/, 0.008],
  [/^elastic\.inOut$/, 0.18],
  [/^(in|out|inOut)$/, 0.03],
  [/^(in|out|inOut|outIn)Back$/, 0.0003],
  [/^Elastic\.(In|Out|InOut)$/, 0.26],
  [/^Back\.InOut$/, 0.07],
  [/^back(In|Out|InOut)$/, 0.03],
];

const farthest = (texts: string[], curveOf: (text: string) => Curve): string[] =>
  texts.flatMap((text) => {
    const distance = gap(text, curveOf(text));
    const limit = HOMONYMS.find(([pattern]) => pattern.test(text))?.[1] ?? allowance(text);
    return distance <= limit ? [] : `${text}: ${distance}`;
  });

test(`each name of GSAP's gives GSAP's curve`, () => {
  const families =
    'power0 power1 power2 power3 power4 quad cubic quart quint strong sine expo circ back elastic bounce';
  const names = families.split(' ').flatMap((family) => {
    const old = family[0].toUpperCase() + family.slice(1);
    return [
      family,
      ...['In', 'Out', 'InOut'].flatMap((mode) => [
        `${old}.ease${mode}`,
        `${family}.${mode[0].toLowerCase()}${mode.slice(1)}`,
      ]),
    ];
  });
  const tuned = ['in', 'out', 'inOut'].flatMap((mode) =>
    [
      'back.(2)',
      'back.(0.5)',
      'elastic.(1, 0.3)',
      'elastic.(2,0.5)',
      'elastic.(1.2)',
      'elastic.(0.5, 0.4)',
    ].map((text) => text.replace('.(', `.${mode}(`)),
  );
  const texts = [...names, ...tuned, 'none', 'back(3)', 'elastic(1, 0.5)'];
  expect(farthest(texts, gsap.parseEase)).toEqual([]);
});

test(`each name of anime.js's gives its curve`, () => {
  const tuned = ['in', 'out', 'inOut', 'outIn'].flatMap((mode) =>
    ['(3)', '(1.5)', 'Back(2.5)', 'Elastic(1, .5)', 'Elastic(2, .4)'].map((rest) => mode + rest),
  );
  const curveOf = (text: string): Curve => {
    const [name, list] = text.split(/[()]/);
    const ease = (eases as any)[name];
    return typeof ease(0.5) === 'function' ? ease(...(list?.split(',').map(Number) ?? [])) : ease;
  };
  expect(farthest([...Object.keys(eases), ...tuned], curveOf)).toEqual([]);
});

test(`each name of tween.js's gives its curve`, () => {
  const groups = Object.entries(TweenJS).filter(([, group]) => typeof group === 'object');
  const curves = new Map(
    groups.flatMap(([family, group]) =>
      Object.entries(group).map(([mode, ease]) => [`${family}.${mode}`, ease]),
    ),
  );
  expect(farthest([...curves.keys()], (text) => curves.get(text))).toEqual([]);
});

test(`each name of Motion's gives its curve`, () => {
  const names = ['ease', 'circ', 'back'].flatMap((family) =>
    ['In', 'Out', 'InOut'].map((mode) => family + mode),
  );
  expect(farthest(names, (text) => (motion as any)[text])).toEqual([]);
});

test.each([
  ['expo.out', 'easeOutExpo'],
  ['elastic.inOut', 'easeInOutElastic'],
  ['Elastic.Out', 'easeOutElastic'],
  ['Back.InOut', 'easeInOutBack'],
  ['backOut', 'easeOutBack'],
  ['inOut', 'ease-in-out'],
])('%s still means %s', (text, name) => expect(parseEasing(text)).toBe(parseEasing(name)));

test.each([
  ['elastic.inOut(1, 0.45)', gsap.parseEase('elastic.inOut')],
  ['steps(6, jump-none)', gsap.parseEase('steps(5)')],
  ['Expo.easeOut', gsap.parseEase('expo.out')],
  ['outElastic(1, 0.4)', TweenJS.Elastic.Out],
  ['inOutBack(2.5949095)', TweenJS.Back.InOut],
  ['inOut(1.68)', eases.inOut()],
  ['0.33, 1.53, 0.69, 0.99', motion.backOut],
])(`%s is the other library's curve`, (text, theirs) => {
  expect(gap(text, theirs)).toBeLessThan(allowance(text));
});

test.each([
  'back.out(x)',
  'back.out(1, 2)',
  'back.out(-1)',
  'elastic(1, 0)',
  'out(0)',
  'out(1e999)',
  'sine.in(2)',
  'power5',
  'easeCubic',
  'inQuadOut',
  'toString.in',
  'constructor.in',
])('%s is refused, rather than taken for another curve', (text) =>
  expect(() => parseEasing(text)).toThrow(/^Ease: an easing/),
);

test.each([[[0.4, 0, 0.2, 1]], ['0.4, 0, 0.2, 1'], ['[.4,0,.2,1]'], ['cubicBezier(.4,0,.2,1)']])(
  '%j is that Bézier, wherever an easing is taken',
  (ease) => {
    const half = cubicBezier(0.4, 0, 0.2, 1)(0.5);
    const { animate, clock } = stage();
    const [whole, segments] = [{ x: 0 }, { x: 0 }];
    animate(whole, { x: 1 }, { ease });
    animate(segments, { x: [0, 1, 2] }, { ease: [ease, 'none'], duration: 2000 });
    clock.advance(500);
    expect([whole.x, segments.x, stagger(50, { ease })(1, 3) / 100]).toEqual([half, half, half]);
  },
);

test.each([[[0.4, 0, 0.2]], [[2, 0, 0, 1]], [[0, NaN, 0, 1]]])('%j is refused as a Bézier', (ease) => {
  expect(() => stage().animate({ x: 0 }, { x: 1 }, { ease })).toThrow(/^Ease: /);
});

test.each([{ stiffness: 300 }, { damping: 20 }, { mass: 2 }])(
  `spring(%o) has Motion's defaults`,
  (options) => {
    const ours = spring(options);
    const theirs = motion.spring({ keyframes: [0, 1000], ...options });
    const gaps = TIMES.slice(0, 200).map((t) =>
      Math.abs(ours(t) - theirs.next(t * ours.duration).value / 1000),
    );
    expect(Math.max(...gaps)).toBeLessThan(0.001);
  },
);
