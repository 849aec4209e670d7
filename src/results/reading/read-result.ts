/** Reads output.xml or output.json, plain, gzipped or zipped. Failures are `ResultFileError`s. */
import { gzipReader, zipReader } from './archives';
import type { ByteReader, ReadResult } from './byte-reader';
import { DocumentReader } from './document-reader';
import { detectCompression } from './file-kinds';
import { afterHead, inPieces } from './pieces';

export type { ReadResult };

export interface ReadOptions {
  /** Called with how many of the file's own bytes have been dealt with. */
  readonly onProgress?: (bytesRead: number) => void;
}

/** To cancel, throw from `chunks`. */
export async function readResult(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const reader = createReader(options);
  for await (const chunk of chunks) reader.push(chunk);
  return reader.finish();
}

export function readResultBytes(bytes: Uint8Array, options: ReadOptions = {}): ReadResult {
  const reader = createReader(options);
  reader.push(bytes);
  return reader.finish();
}

function createReader({ onProgress }: ReadOptions): ByteReader {
  return afterHead((head) => {
    const compression = detectCompression(head);
    if (compression === 'zip') return zipReader(onProgress);
    return inPieces(compression === 'gzip' ? gzipReader() : new DocumentReader(), onProgress);
  });
}
