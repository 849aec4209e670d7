import type { ResultStore } from '../store/result-store';

export interface ReadResult {
  readonly store: ResultStore;
  readonly format: 'xml' | 'json';
  /** What wrote the file, such as `Robot 7.4.2 (Python 3.13.1 on linux)`; empty when it does not say. */
  readonly generator: string;
  /** What the user should know although the file could be read: that it was cut short, say. */
  readonly notices: readonly string[];
}

/** Takes a file's bytes piece by piece. Either method may throw a `ResultFileError`. */
export interface ByteReader {
  push(bytes: Uint8Array): void;
  finish(): ReadResult;
}
