import { hasWebAnimations } from '../css/engine.js';
import { computedStyleOf, pageOf, type Styled, type Subject } from './subject.js';

/** Weighs as much as three ids, as an inline style would outrank the page's selectors too. */
const WEIGHT = ':not(#_#_#_)';

const known = /* @__PURE__ */ new WeakMap<Element, Record<string, PseudoElement>>();
const sheets = /* @__PURE__ */ new WeakMap<Document, CSSStyleSheet>();
let undertaker: FinalizationRegistry<CSSRule> | undefined;
let count = 0;

function deleteRule(rule: CSSRule): void {
  const sheet = rule.parentStyleSheet!;
  sheet.deleteRule([...sheet.cssRules].indexOf(rule));
}

/**
 * A pseudo-element has no inline style, and Chromium drops its animations whenever it is not displayed. So its
 * values go in a rule of an adopted sheet, which an attribute on the element turns on.
 */
export class PseudoElement implements Subject {
  readonly element: Styled;
  readonly pseudoElement: string;
  readonly #attribute = `data-ease-${count++}`;
  #sheet: CSSStyleSheet | undefined;
  #style: CSSStyleDeclaration | undefined;

  constructor(element: Styled, pseudoElement: string) {
    this.element = element;
    this.pseudoElement = pseudoElement;
  }

  get computed(): CSSStyleDeclaration {
    return hasWebAnimations() ? computedStyleOf(this.element, this.pseudoElement) : this.style;
  }

  get style(): CSSStyleDeclaration {
    return (this.#style ??= (
      hasWebAnimations() ? this.#addRule() : pageOf(this.element).createElement('p')
    ).style);
  }

  tidy(): void {
    const { element } = this;
    const sheet = this.#sheet;
    if (!sheet || !element.toggleAttribute(this.#attribute, this.style.length > 0)) return;
    const adopted =
      (element.getRootNode() as ShadowRoot).adoptedStyleSheets ?? pageOf(element).adoptedStyleSheets;
    if (!adopted.includes(sheet)) adopted.push(sheet);
  }

  #addRule(): CSSStyleRule {
    const page = pageOf(this.element);
    const sheet = (this.#sheet = sheets.get(page) ?? new page.defaultView!.CSSStyleSheet());
    sheets.set(page, sheet);
    const rule = sheet.cssRules[sheet.insertRule(`[${this.#attribute}]${WEIGHT}${this.pseudoElement}{}`)];
    (undertaker ??= new FinalizationRegistry(deleteRule)).register(this, rule);
    return rule as CSSStyleRule;
  }
}

export function pseudoElementOf(element: Styled, name: string): PseudoElement {
  const own = known.get(element) ?? known.set(element, {}).get(element)!;
  return (own[name] ??= new PseudoElement(element, name));
}

/** Those of an element's pseudo-elements that have ever been targets. */
export const pseudoElementsOf = (element: Element): PseudoElement[] =>
  Object.values(known.get(element) ?? {});
