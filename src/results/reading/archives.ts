import { Gunzip, Unzip, type UnzipFile, UnzipInflate } from 'fflate';
import { baseName } from '../../text/paths';
import { listItems } from '../../text/wording';
import type { ByteReader, ReadResult } from './byte-reader';
import { DocumentReader } from './document-reader';
import { ResultFileError, refuse } from './errors';
import { MAX_BYTES } from './limits';
import { afterHead, inPieces, piecesOf } from './pieces';

const MAX_CANDIDATES = 20;
const [STORED, DEFLATED] = [0, 8];

function contentReader(): ByteReader {
  return afterHead(() => inPieces(new DocumentReader()));
}

/** fflate marks its own errors with a code. */
function unpacking(format: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    refuse(`The ${format} data cannot be unpacked: ${error.message}.`);
  }
}

/** The end is never announced to fflate, so a cut file gives what it holds. */
export function gzipReader(): ByteReader {
  const content = contentReader();
  const gunzip = new Gunzip((bytes) => content.push(bytes));
  return { push: (bytes) => unpacking('gzip', () => gunzip.push(bytes)), finish: () => content.finish() };
}

/** Keeps the packed bytes, since which entry to read is known only when all names have been seen. */
export function zipReader(onProgress?: (bytesRead: number) => void): ByteReader {
  const pieces: Uint8Array[] = [];
  let size = 0;
  return {
    push(bytes: Uint8Array): void {
      size += bytes.length;
      if (size > MAX_BYTES) refuse('The file holds more than 4 GB.');
      for (const piece of piecesOf(bytes)) pieces.push(piece);
    },
    finish: () => readFirstResult(pieces, onProgress),
  };
}

function readFirstResult(pieces: readonly Uint8Array[], onProgress?: (bytesRead: number) => void): ReadResult {
  const names = candidateNames(pieces);
  let firstCause: string | undefined;
  for (const [index, name] of names.entries()) {
    try {
      const result = readEntry(pieces, name, onProgress);
      const others = names.slice(index + 1);
      const notice = `'${name}' was read from the archive, which also holds ${listItems(others)}.`;
      return others.length === 0 ? result : { ...result, notices: [notice, ...result.notices] };
    } catch (error) {
      if (!(error instanceof ResultFileError)) throw error;
      firstCause ??= `'${name}' in the archive cannot be read. ${error.message}`;
      if (isOutputName(name)) break;
    }
  }
  return refuse(firstCause ?? 'The zip archive holds no XML or JSON file.');
}

function isOutputName(name: string): boolean {
  return /^output/i.test(baseName(name));
}

/** The entries that may be results, the likeliest first. */
function candidateNames(pieces: readonly Uint8Array[]): string[] {
  const names: string[] = [];
  walk(pieces, ({ name }) => names.push(name));
  const candidates = names.filter((name) => /^[^.].*\.(xml|json)$/i.test(baseName(name)));
  return [...new Set([...candidates.filter(isOutputName), ...candidates])].slice(0, MAX_CANDIDATES);
}

function readEntry(pieces: readonly Uint8Array[], name: string, onProgress?: (bytesRead: number) => void): ReadResult {
  const content = contentReader();
  let failure: unknown;
  const read = (file: UnzipFile): void => {
    if (file.name !== name) return;
    if (file.compression !== STORED && file.compression !== DEFLATED)
      refuse('Its compression method is not supported.');
    file.ondata = (error, bytes) => {
      if (error) failure ??= error;
      else content.push(bytes);
    };
    file.start();
  };
  walk(pieces, read, (bytesRead) => {
    if (failure !== undefined) throw failure;
    onProgress?.(bytesRead);
  });
  return content.finish();
}

function walk(
  pieces: readonly Uint8Array[],
  onFile: (file: UnzipFile) => void,
  afterPiece?: (bytesRead: number) => void,
): void {
  const unzip = new Unzip(onFile);
  unzip.register(UnzipInflate);
  let bytesRead = 0;
  unpacking('zip', () => {
    for (const piece of pieces) {
      unzip.push(piece);
      bytesRead += piece.length;
      afterPiece?.(bytesRead);
    }
  });
}
