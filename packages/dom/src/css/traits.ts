/** What Ease must know of a CSS longhand, an attribute or a scroll position, beyond what the parser tells. */
export interface Traits {
  /** It moves or resizes something, and so jumps for a user who prefers reduced motion. */
  readonly moves?: boolean;
  /** Layout turns its keywords, such as `auto`, into lengths. */
  readonly needsLayout?: boolean;
  /** Its computed value is what layout made of it, and cannot stand for what the author wrote. */
  readonly isResolved?: boolean;
  readonly isWhole?: boolean;
  /** The numbers that it is clamped to. */
  readonly range?: readonly [min: number, max: number];
  /** It is discrete, and these values hide something. They hold only at the very ends of a motion. */
  readonly hidden?: RegExp;
  /** It is the style or the width of a border, an outline or a rule. */
  readonly isOfLine?: boolean;
  /** What `none`, `auto` or `normal` stands for, beside a value that can be mixed. */
  readonly neutral?: number | string;
  /** Its value on an element that has no computed style. */
  readonly initial?: string;
  /** It stands for a physical property, and the writing mode decides which. */
  readonly isLogical?: boolean;
  /** The unit of a bare number, where the parser would not tell. */
  readonly unit?: string;
  /** Whether the compositor can run it in every engine, or only in some cases. */
  readonly composited?: 'always' | 'sometimes';
  /** The browser animates it in one jump or not at all, where script does better. */
  readonly isScripted?: boolean;
  /** Between two values of one shape, the browser mixes each amount and colour on its own. */
  readonly hasParts?: boolean;
  /** The syntax of an attribute that holds more than a list of numbers. */
  readonly grammar?: 'transform' | 'coordinates';
}

/** A name has the traits of every row that it matches, and a later row wins. */
const TABLE: readonly (readonly [names: RegExp, traits: Traits])[] = [
  [
    /^(translate|scale|rotate|perspective|inset|margin|padding|offset-|scroll[TL]|flex-(basis|grow)|grid-template|(background|object)-position|zoom|aspect)|ransform|gap$/,
    { moves: true },
  ],
  [/^(viewBox|d|points|r|[cdfr]?[xy][12]?|startOffset|min-(width|height))$/, { moves: true }],
  [
    /^((max-)?(width|height)|top|right|bottom|left|margin-.*|flex-basis)$/,
    { moves: true, needsLayout: true },
  ],
  [/^grid-template/, { isResolved: true }],
  [/(^|-)(inline|block)(-|$)|(start|end)-radius/, { isLogical: true }],

  [/(width|height|radius|^r[xy]?|dasharray|Deviation|Frequency|Length)$/i, { range: [0, Infinity] }],
  [
    /^(line-height|tab-size|zoom|aspect-ratio|flex(-grow|-shrink)?|font-weight)$|^grid-(row|column|area)(?!-gap)|(count|clamp|limit)$/,
    { unit: '' },
  ],
  [/^(z-index|order|column-count|orphans|widows|numOctaves)$/, { isWhole: true, unit: '' }],
  [/opacity$|^shape-image/, { range: [0, 1], initial: '1', unit: '' }],
  [/^font-weight/, { range: [1, 1000], initial: '400' }],
  // SVG's lengths take bare numbers too, but compute to pixels.
  [/^(stroke-(width|dash)|[cr][xy]$|r$|baseline-shift)/, { unit: 'px' }],

  [
    /^(display|(content-)?visibility|(border|outline|column-rule).*-style)$/,
    { hidden: /^(none|hidden|collapse)$/ },
  ],
  [/^(border|outline|column-rule)(?!-image).*-(style|width)$/, { isOfLine: true }],
  [/gap|spacing|^min-|index|dash|^r[xy]$/, { neutral: 0 }],
  [/^(fill|stroke)$/, { neutral: 'transparent' }],

  [/^(translate|scale|rotate|transform|opacity)$/, { composited: 'always' }],
  [/filter|background-color|clip-path/, { composited: 'sometimes' }],
  [/^(-|scroll-|grid-(auto|row|col)|overflow-clip)/, { isScripted: true }],
  [/(color|filter|shadow|radius)$|^(transform|fill|stroke|clip-path)$/, { hasParts: true }],
  [/ransform$/, { grammar: 'transform' }],
  [/^(d|points|viewBox)$/, { grammar: 'coordinates' }],
];

const known = /* @__PURE__ */ new Map<string, Traits>();

export function traitsOf(name: string): Traits {
  if (!known.has(name)) {
    known.set(name, Object.assign({}, ...TABLE.map(([names, traits]) => names.test(name) && traits)));
  }
  return known.get(name)!;
}
