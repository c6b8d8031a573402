import type { Layer } from './layer.js';
import { watchSurroundings } from './surroundings.js';

export interface Watch {
  /** The nodes whose text or children have changed since the last call. */
  takeChanges(): Node[];
  /** Takes the present layout for the one to compare with. */
  settle(): void;
  stop(): void;
}

/** Calls `onChange` when the content, the classes, the fonts, the look or the layout of the targets have changed. */
export function watch(
  targets: Element[],
  layers: Layer[],
  isRestyled: () => boolean,
  onChange: () => void,
): Watch {
  const page = targets[0]?.ownerDocument;
  const view = page?.defaultView;
  const layout = (): string => layers.map((layer) => layer.layout()).join();
  let settled: string;
  let records: MutationRecord[] = [];

  const sizes = view?.ResizeObserver && new view.ResizeObserver(() => layout() !== settled && onChange());
  const content =
    view &&
    new view.MutationObserver((given) => {
      records = given;
      onChange();
    });
  for (const { gauges } of layers) for (const gauge of gauges) sizes?.observe(gauge);
  for (const target of targets)
    content?.observe(target, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['class', 'hidden'],
    });
  page?.fonts?.addEventListener('loadingdone', onChange);
  const blocks = layers.flatMap(({ shared }) => shared ?? []);
  const surroundings = watchSurroundings(targets, blocks, (hint) => {
    if ((hint === 'restyled' && isRestyled()) || layout() !== settled) onChange();
  });

  return {
    takeChanges() {
      surroundings?.forget();
      return records
        .splice(0)
        .concat(content?.takeRecords() ?? [])
        .flatMap(({ attributeName, target }) => (attributeName ? [] : target));
    },
    settle: () => (settled = layout()),
    stop() {
      sizes?.disconnect();
      content?.disconnect();
      surroundings?.stop();
      page?.fonts?.removeEventListener('loadingdone', onChange);
    },
  };
}
