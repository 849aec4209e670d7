import { inflateSync } from 'fflate';
import { fromBase64 } from '../../text/base64';
import { ResultStore } from '../store/result-store';
import { BatchDecoder } from '../transfer/batch-decoder';
import { unpackNumbers } from './packed-numbers';
import { PAGE_DATA_VERSION, type PageData } from './page-data';

export interface PageContent extends Pick<PageData, 'view' | 'options' | 'notices'> {
  readonly store: ResultStore;
}

/** Reads the JSON that `fillTemplate` put in a page. */
export function readPageData(json: string): PageContent {
  if (json.trim() === '') throw new Error('This page is an empty template.');
  const { version, view, options, notices, batches }: PageData = JSON.parse(json);
  if (version !== PAGE_DATA_VERSION) {
    throw new Error(`The result is in format ${version}, but this page reads format ${PAGE_DATA_VERSION}.`);
  }
  const store = new ResultStore();
  const decoder = new BatchDecoder();
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  for (const [numbers, text] of batches) {
    decoder.decode({ numbers: unpackNumbers(decompress(numbers)), text: utf8.decode(decompress(text)) }, store.add);
  }
  return { store, view, options, notices };
}

function decompress(base64: string): Uint8Array {
  return inflateSync(fromBase64(base64));
}
