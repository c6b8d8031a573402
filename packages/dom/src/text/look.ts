import { type Box, toBox } from './box.js';
import { type Run, styleOf } from './runs.js';

/** The styles of text that an element within the target may set, and that pieces cannot inherit from there. */
export const INHERITED =
  'font-family font-size font-weight font-style font-stretch font-variant font-feature-settings font-variation-settings letter-spacing text-transform text-shadow -webkit-text-stroke-width -webkit-text-stroke-color';
export const DECORATION =
  'text-decoration-line text-decoration-style text-decoration-thickness text-underline-offset';

export interface Look {
  /** Declarations for each piece of the run. */
  readonly style: string;
  /** The box whose background shows through the letters, if one does. */
  readonly backdrop: Box | undefined;
  /** The element that has that background. */
  readonly clipped: Element | undefined;
  readonly isDecorated: boolean;
  readonly isCapitalized: boolean;
  /** The variable that holds the colour of its pieces, unless they inherit that. */
  readonly variable: string | undefined;
  readonly color: string;
}

/** The colour of a run's letters, which the opacity of elements within the target fades. */
export function colorOf({ parents }: Run): string {
  const percent = parents.slice(0, -1).reduce((product, each) => product * +styleOf(each).opacity, 100);
  const color = styleOf(parents[0]).webkitTextFillColor;
  return percent < 100 ? `color-mix(in srgb,${color} ${percent}%,#0000)` : color;
}

const copy = (names: string, from: CSSStyleDeclaration): string =>
  names.replace(/\S+/g, (name) => `${name}:${from.getPropertyValue(name)};`);

/** Reads what makes a piece look as its run does, and writes nothing. They inherit from `home`. */
export function readLook(run: Run, index: number, home: Element): Look {
  const styles = run.parents.map(styleOf);
  const [own] = styles;
  const decorated = styles.find(({ textDecorationLine }) => /line/.test(textDecorationLine));
  const clipped = run.parents.find((each) => styleOf(each).backgroundClip === 'text');
  let style = 'text-decoration:none;';
  const variable = run.parents[0] === home ? undefined : `--ease-${index}`;
  if (variable) style += `${copy(INHERITED, own)}color:var(${variable});-webkit-text-fill-color:initial;`;
  if (decorated)
    style += copy(
      DECORATION + (decorated.textDecorationColor === own.color ? '' : ' text-decoration-color'),
      decorated,
    );
  if (clipped) style += copy('background-image background-color background-clip', styleOf(clipped));
  return {
    style,
    backdrop: clipped && toBox(clipped.getBoundingClientRect()),
    clipped,
    isDecorated: !!decorated,
    isCapitalized: own.textTransform === 'capitalize',
    variable,
    color: colorOf(run),
  };
}

/** Stops a ghost from being painted, and keeps `sheet` told of its colour. */
export function veil(run: Run, { isDecorated, backdrop, variable, color }: Look, sheet: HTMLElement): void {
  const { ghost, holder } = run;
  // Clear letters can still be seen to be selected, but would keep an underline or a background.
  holder.style.cssText +=
    isDecorated || backdrop
      ? 'opacity:0'
      : '-webkit-text-fill-color:#0000;-webkit-text-stroke-width:0;text-shadow:none';
  if (!variable) return;
  sheet.style.setProperty(variable, color);
  // A transition is the one way to hear of a new colour, as a hover or a theme gives.
  ghost.style.transition = 'color 1ms';
  for (const type of ['run', 'start', 'end', 'cancel']) {
    ghost.addEventListener(`transition${type}`, (event) => {
      event.stopPropagation();
      sheet.style.setProperty(variable, colorOf(run));
    });
  }
}
