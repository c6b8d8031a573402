import { refuse } from '@ease/core/adapter';

/** A media query under its name. Where there is no `matchMedia`, as in jsdom, it has no list and never matches. */
type Query = [name: string, list: MediaQueryList | undefined];

export function readMedia(media: object = {}): Query[] {
  if (!media || typeof media !== 'object')
    refuse('media', media, `an object such as { wide: '(min-width: 900px)' }`);
  return Object.entries(media).map(([name, text]) => [
    name,
    typeof text === 'string' ? globalThis.matchMedia?.(text) : refuse(`media.${name}`, text, 'a media query'),
  ]);
}

/** Keeps the answers in `matches` until `signal` is aborted. A change that alters several calls `onChange` once. */
export function watchMedia(
  queries: readonly Query[],
  matches: Record<string, boolean>,
  signal: AbortSignal,
  onChange: () => void,
): void {
  function update(): void {
    if (queries.every(([name, list]) => matches[name] === list!.matches)) return;
    for (const [name, list] of queries) matches[name] = list!.matches;
    onChange();
  }
  for (const [name, list] of queries) {
    matches[name] = !!list?.matches;
    list?.addEventListener('change', update, { signal });
  }
}
