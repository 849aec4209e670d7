/** Readers that regroup a file's bytes for the reader behind them. */
import type { ByteReader } from './byte-reader';

/** Enough to tell a file's kind and encoding. */
const HEAD_LENGTH = 512;
/** Small enough that a piece cannot unpack to much, and that its text is cheap to collect as garbage. */
const PIECE_LENGTH = 2 ** 16;

/** Holds bytes back until `choose` can see how the file starts. */
export function afterHead(choose: (head: Uint8Array) => ByteReader): ByteReader {
  let head: Uint8Array = new Uint8Array(0);
  let reader: ByteReader | undefined;
  const begin = (): ByteReader => {
    reader = choose(head);
    reader.push(head);
    return reader;
  };
  return {
    push(bytes: Uint8Array): void {
      if (reader) reader.push(bytes);
      else {
        head = concatenate(head, bytes);
        if (head.length >= HEAD_LENGTH) begin();
      }
    },
    finish: () => (reader ?? begin()).finish(),
  };
}

export function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

export function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += PIECE_LENGTH) yield bytes.subarray(start, start + PIECE_LENGTH);
}

export function inPieces(reader: ByteReader, onProgress?: (bytesRead: number) => void): ByteReader {
  let bytesRead = 0;
  return {
    push(bytes: Uint8Array): void {
      for (const piece of piecesOf(bytes)) {
        reader.push(piece);
        bytesRead += piece.length;
        onProgress?.(bytesRead);
      }
    },
    finish: () => reader.finish(),
  };
}
