import { hasWebAnimations } from '../css/engine.js';

/** An element with an inline style: HTML, SVG or MathML. */
export type Styled = Element & ElementCSSInlineStyle;

/** What is styled: an element, or one of its pseudo-elements. Each has one such object for as long as it lives. */
export interface Subject {
  readonly element: Styled;
  readonly pseudoElement: string | undefined;
  readonly computed: CSSStyleDeclaration;
  /** The inline style, or the rule that stands in for that of a pseudo-element. */
  readonly style: CSSStyleDeclaration;
  /** Follows each write to `style`, so that an empty one leaves no attribute behind. */
  tidy(): void;
}

const subjects = /* @__PURE__ */ new WeakMap<Element, Subject>();

/** The document that an element is shown in, or will be: one cloned from a template has none of its own yet. */
export function pageOf({ ownerDocument }: Element): Document {
  return ownerDocument.defaultView ? ownerDocument : (globalThis.document ?? ownerDocument);
}

export function computedStyleOf(element: Element, pseudoElement?: string): CSSStyleDeclaration {
  return (element.ownerDocument.defaultView ?? globalThis).getComputedStyle(element, pseudoElement);
}

/** The element that another is shown in: its slot, its parent, or the host of its shadow tree. */
export const parentOf = (element: Element): Styled | undefined =>
  (element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host) as
    | Styled
    | undefined;

class ElementSubject implements Subject {
  readonly element: Styled;
  readonly pseudoElement = undefined;
  readonly style: CSSStyleDeclaration;
  #computed: CSSStyleDeclaration | undefined;

  constructor(element: Styled) {
    this.element = element;
    this.style = element.style;
  }

  /** A browser's is live, and a test DOM's is not. */
  get computed(): CSSStyleDeclaration {
    const computed = this.#computed ?? computedStyleOf(this.element);
    if (!this.#computed && hasWebAnimations()) this.#computed = computed;
    return computed;
  }

  tidy(): void {
    const { element } = this;
    // Chromium puts an empty attribute back unless it has been read.
    if (!element.style.length && element.getAttribute('style') === '') element.removeAttribute('style');
  }
}

export function subjectOf(element: Styled): Subject {
  return subjects.get(element) ?? subjects.set(element, new ElementSubject(element)).get(element)!;
}

export const readComputed = ({ computed }: Subject, name: string): string =>
  computed.getPropertyValue(name).trim();
