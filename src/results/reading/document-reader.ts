import type { ResultStore } from '../store/result-store';
import { refuse } from './errors';
import { describeOtherFile, detectEncoding } from './file-kinds';
import { JsonReader } from './json-reader';
import { JsonScanner } from './json-scanner';
import { MAX_BYTES } from './limits';
import { ResultBuilder } from './result-builder';
import { XmlReader } from './xml-reader';
import { XmlScanner } from './xml-scanner';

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

const TRUNCATED = 'The file ends too early, as when a run is killed. Everything before the cut was read.';

/** Reads an uncompressed XML or JSON document whose first piece is long enough to tell its kind. */
export class DocumentReader implements ByteReader {
  private readonly builder = new ResultBuilder();
  private decoder: TextDecoder | undefined;
  private scanner: XmlScanner | JsonScanner | undefined;
  private size = 0;

  push(bytes: Uint8Array): void {
    this.size += bytes.length;
    if (this.size > MAX_BYTES) refuse('The file holds more than 4 GB.');
    const text = this.decode(bytes);
    this.scanner ??= this.scannerFor(text.trimStart());
    this.scanner?.push(text);
  }

  finish(): ReadResult {
    const { builder, scanner = refuse('The file is empty.') } = this;
    scanner.flush();
    if (builder.store.size === 0) {
      refuse(scanner.isComplete ? 'The file has no suite.' : 'The file ends before its first suite begins.');
    }
    if (!scanner.isComplete) builder.notices.add(TRUNCATED);
    builder.closeUnfinished();
    const format = scanner instanceof XmlScanner ? 'xml' : 'json';
    return { store: builder.store, format, generator: builder.generator, notices: [...builder.notices] };
  }

  private decode(bytes: Uint8Array): string {
    this.decoder ??= createDecoder(bytes);
    try {
      return this.decoder.decode(bytes, { stream: true });
    } catch {
      return refuse(`The file is not valid ${this.decoder.encoding.toUpperCase()}. Save it as UTF-8.`);
    }
  }

  private scannerFor(start: string): XmlScanner | JsonScanner | undefined {
    if (start === '') return undefined;
    const other = describeOtherFile(start);
    if (other !== undefined) refuse(`The file is ${other}.`);
    return start.startsWith('<')
      ? new XmlScanner(new XmlReader(this.builder))
      : new JsonScanner(new JsonReader(this.builder));
  }
}

function createDecoder(head: Uint8Array): TextDecoder {
  const encoding = detectEncoding(head);
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    return refuse(`The file's encoding, '${encoding}', is not supported. Save it as UTF-8.`);
  }
}
