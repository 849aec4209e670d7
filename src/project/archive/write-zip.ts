import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { toBytes } from '../file-content';
import type { FileContent } from '../project';
import { ZIP_COMMENT } from './zip-comment';

/** The files sit at the zip's root. Text is written as UTF-8. */
export function writeZip(
  files: ReadonlyMap<string, FileContent>,
  emptyFolders: readonly string[] = [],
): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = (entry: ZipDeflate | ZipPassThrough, bytes: Uint8Array): void => {
    zip.add(entry);
    entry.push(bytes, true);
  };
  for (const [path, content] of files) add(new ZipDeflate(path), toBytes(content));
  for (const folder of emptyFolders) add(new ZipPassThrough(`${folder}/`), new Uint8Array());
  zip.end();
  return joinWithComment(chunks, toBytes(ZIP_COMMENT));
}

/** fflate writes no comment. A zip ends with the comment's length, and then the comment. */
function joinWithComment(chunks: readonly Uint8Array[], comment: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, comment.length));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  new DataView(bytes.buffer).setUint16(offset - 2, comment.length, true);
  bytes.set(comment, offset);
  return bytes;
}
