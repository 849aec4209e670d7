import { deflateSync } from 'fflate';
import { toBase64 } from '../../text/base64';
import { escapeHtml } from '../../text/html';
import { replay } from '../store/replay';
import type { ResultStore } from '../store/result-store';
import { BatchEncoder } from '../transfer/batch-encoder';
import { type ViewOptions, viewOptionsOf } from '../view-options';
import { packNumbers } from './packed-numbers';
import { DATA_ELEMENT_ID, PAGE_DATA_VERSION, type PackedResult, type PageData, type PageView } from './page-data';

const BATCH_BYTES = 4_000_000;

/**
 * Compresses a result for `fillTemplate`. Resolved arguments and compared values stay out: pages get passed around, and
 * must show no password that the log itself does not.
 */
export function packResult(
  store: ResultStore,
  options: ViewOptions = {},
  notices: readonly string[] = [],
): PackedResult {
  const encoder = new BatchEncoder();
  const batches: [string, string][] = [];
  const flush = (): void => {
    const { numbers, text } = encoder.take();
    batches.push([compress(packNumbers(numbers)), compress(new TextEncoder().encode(text))]);
  };
  replay(store, (event) => {
    if (event.kind !== 'arguments' && event.kind !== 'comparison' && event.kind !== 'traceback') encoder.add(event);
    if (encoder.bytes >= BATCH_BYTES) flush();
  });
  flush();
  const root = store.node(0);
  return { name: root?.type === 'SUITE' ? root.name : '', options: viewOptionsOf(options), notices, batches };
}

function compress(bytes: Uint8Array): string {
  return toBase64(deflateSync(bytes, { level: 3 }));
}

interface PageOptions {
  readonly view: PageView;
  /** As `--logtitle` and `--reporttitle` give it. */
  readonly title?: string | undefined;
}

const DATA_START = `<script type="application/json" id="${DATA_ELEMENT_ID}">`;

/** A self-contained log.html or report.html. */
export function fillTemplate(template: string, result: PackedResult, { view, title }: PageOptions): string {
  const dataAt = template.indexOf(`${DATA_START}</script>`);
  if (dataAt < 0) throw new Error('The page template has no place for a result. Build the site again.');
  const data: PageData = { version: PAGE_DATA_VERSION, view, ...result };
  const words = title || `${result.name} ${view === 'log' ? 'Log' : 'Report'}`;
  const head = template.slice(0, dataAt).replace(/(?<=<title>)[^<]*/, () => escapeHtml(words));
  return (
    head + DATA_START + JSON.stringify(data).replaceAll('<', '\\u003c') + template.slice(dataAt + DATA_START.length)
  );
}
