import { refuse } from '@ease/core/adapter';

interface MediaWatch<Name extends string> {
  /** The present answers, while it listens. */
  readonly matches: Record<Name, boolean>;
  /** Calls `onChange` once for each change, however many answers that alters, until `signal` is aborted. */
  listen(this: void, signal: AbortSignal, onChange: () => void): void;
}

/** Answers media queries by name. Where there is no `matchMedia`, as in jsdom, none matches. */
export function watchMedia<Name extends string>(media: object = {}): MediaWatch<Name> {
  if (!media || typeof media !== 'object')
    refuse('media', media, `an object such as { wide: '(min-width: 900px)' }`);
  const lists = Object.entries(media).map(([name, query]): [Name, MediaQueryList | undefined] => [
    name as Name,
    typeof query === 'string'
      ? globalThis.matchMedia?.(query)
      : refuse(`media.${name}`, query, 'a media query'),
  ]);
  const matches = {} as Record<Name, boolean>;
  const hasChanged = (): boolean => lists.some(([name, list]) => matches[name] !== list!.matches);
  const read = (): void => lists.forEach(([name, list]) => (matches[name] = !!list?.matches));
  read();
  return {
    matches,
    listen(signal, onChange) {
      const update = (): void => {
        if (!hasChanged()) return;
        read();
        onChange();
      };
      for (const [, list] of signal.aborted ? [] : lists) {
        list?.addEventListener('change', update);
        signal.addEventListener('abort', () => list?.removeEventListener('change', update));
      }
    },
  };
}
