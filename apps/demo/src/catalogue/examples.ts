/** What an example's `about.json` holds. */
interface About {
  readonly title: string;
  /** A sentence or two: what it shows, and what to try. */
  readonly about: string;
  /** Lower numbers come first on the page. */
  readonly order: number;
}

export interface Example extends About {
  /** The name of its folder, which is also its address. */
  readonly id: string;
  readonly sources: { readonly TypeScript: string; readonly HTML: string; readonly CSS: string };
  /** Runs its script, which expects its markup to be in the page. */
  readonly run: () => Promise<unknown>;
}

const ABOUT = import.meta.glob<About>('../examples/*/about.json', { import: 'default', eager: true });
const SCRIPTS = import.meta.glob('../examples/*/script.ts');
const SOURCES = import.meta.glob<string>('../examples/*/{script.ts,markup.html,style.css}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** One for each folder in `src/examples`. */
export const EXAMPLES: readonly Example[] = Object.entries(ABOUT)
  .map(([path, about]) => {
    const id = path.split('/').at(-2)!;
    const folder = `../examples/${id}`;
    const sources = {
      TypeScript: SOURCES[`${folder}/script.ts`],
      HTML: SOURCES[`${folder}/markup.html`],
      CSS: SOURCES[`${folder}/style.css`],
    };
    return { ...about, id, sources, run: SCRIPTS[`${folder}/script.ts`] };
  })
  .sort((a, b) => a.order - b.order);
