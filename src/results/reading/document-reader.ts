import type { ByteReader, ReadResult } from './byte-reader';
import { createDecoder, type Decode } from './decoding';
import { refuse } from './errors';
import { describeOtherFile } from './file-kinds';
import { JsonReader } from './json-reader';
import { JsonScanner } from './json-scanner';
import { MAX_BYTES } from './limits';
import { ResultBuilder } from './result-builder';
import { XmlReader } from './xml-reader';
import { XmlScanner } from './xml-scanner';

const TRUNCATED = 'The file ends too early, as when a run is killed. Everything before the cut was read.';

/** Reads an uncompressed XML or JSON document whose first piece is long enough to tell its kind. */
export class DocumentReader implements ByteReader {
  private readonly builder = new ResultBuilder();
  private decode: Decode | undefined;
  private scanner: XmlScanner | JsonScanner | undefined;
  private size = 0;

  push(bytes: Uint8Array): void {
    this.size += bytes.length;
    if (this.size > MAX_BYTES) refuse('The file holds more than 4 GB.');
    this.decode ??= createDecoder(bytes);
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
    const store = format === 'json' ? builder.storeInOrder() : builder.store;
    return { store, format, generator: builder.generator, notices: [...builder.notices] };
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
