/** The work on result files that the page hands to a worker. */
import type { PackedResult } from '../html/page-data';
import { packResult } from '../html/write-page';
import { readResult } from '../reading/read-result';
import { combineResults } from '../rebot/combine';
import { mergeResults } from '../rebot/merge';
import type { ResultStore } from '../store/result-store';
import { type PackedStore, packStore, unpackStore } from '../transfer/packed-store';
import type { ViewOptions } from '../view-options';
import { type OutputFormat, writeResult } from '../writing/write-result';

export type Joining = 'combine' | 'merge';

export interface OpenedOutputs {
  readonly packed: PackedStore;
  readonly notices: readonly string[];
}

export interface OutputJobs {
  /** `onProgress` gets the fraction read, in whole percents. An error's message is for the user. */
  open(files: readonly File[], joining: Joining, onProgress: (fraction: number) => void): Promise<OpenedOutputs>;
  write(packed: PackedStore, format: OutputFormat | 'xunit', options: ViewOptions): Blob;
  packForPage(packed: PackedStore, options: ViewOptions, notices: readonly string[]): PackedResult;
}

export const outputJobs: OutputJobs = {
  async open(files, joining, onProgress): Promise<OpenedOutputs> {
    const total = files.reduce((sum, file) => sum + file.size, 0);
    const stores: ResultStore[] = [];
    const notices: string[] = [];
    let before = 0;
    let percent = 0;
    const report = (bytesRead: number): void => {
      const now = Math.floor(((before + bytesRead) / total) * 100);
      if (now > percent) onProgress(now / 100);
      percent = now;
    };
    for (const file of files) {
      const read = await readResult(chunksOf(file), { onProgress: report }).catch((error: unknown) => {
        throw new Error(`${file.name} could not be opened. ${messageOf(error)}`);
      });
      stores.push(read.store);
      notices.push(...read.notices.map((notice) => `${file.name}: ${notice}`));
      before += file.size;
    }
    return { packed: packStore(join(stores, joining)), notices };
  },

  write(packed, format, options): Blob {
    const chunks: string[] = [];
    writeResult(unpackStore(packed), format, (chunk) => chunks.push(chunk), options);
    return new Blob(chunks, { type: format === 'json' ? 'application/json' : 'application/xml' });
  },

  packForPage: (packed, options, notices) => packResult(unpackStore(packed), options, notices),
};

function join(stores: readonly ResultStore[], joining: Joining): ResultStore {
  const [only, another] = stores;
  if (only && !another) return only;
  try {
    return joining === 'merge' ? mergeResults(stores) : combineResults(stores);
  } catch (error) {
    throw new Error(`The outputs could not be ${joining}d. ${messageOf(error)}`);
  }
}

const CHUNK_BYTES = 4 * 2 ** 20;

/** Each chunk is read from the disk while the one before it is parsed. */
async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  const read = (at: number): Promise<ArrayBuffer> => file.slice(at, at + CHUNK_BYTES).arrayBuffer();
  for (let at = 0, next = read(0); at < file.size; ) {
    const chunk = await next;
    at += CHUNK_BYTES;
    next = read(at);
    yield new Uint8Array(chunk);
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
