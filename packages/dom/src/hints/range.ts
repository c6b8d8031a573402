const SIDES: Readonly<Record<string, number>> = { top: 0, start: 0, center: 50, bottom: 100, end: 100 };

/** Throws for ScrollTrigger's `'top 80%'` and Motion's `'start end'`. */
export function explainEdge(option: string, text: unknown, names: readonly string[]): void {
  const [, own, port] =
    /^(top|start|bottom|end) (\w+|[\d.]+%)$/.exec(typeof text === 'string' ? text : '') ?? [];
  const share = own ? (SIDES[port] ?? parseFloat(port)) : NaN;
  if (isNaN(share)) return;
  const name = SIDES[own] ? 'entry-crossing 100%' : 'cover 0%';
  const meant =
    share === 100 ? name : SIDES[own] ? `cover calc(100% - ${share}vh)` : `cover ${100 - share}vh`;
  throw new TypeError(
    `Ease: ${option} must be one of ${names.join(', ')}, with or without a length, but is '${text as string}'. In the window, that is '${meant}'`,
  );
}
