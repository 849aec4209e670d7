import { zipSync } from 'fflate';
import { toBytes } from '../file-content';
import type { FileContent } from '../project';
import { ZIP_COMMENT } from './zip-comment';

/** The files sit at the zip's root. Text is written as UTF-8. */
export function writeZip(
  files: ReadonlyMap<string, FileContent>,
  emptyFolders: readonly string[] = [],
): Uint8Array<ArrayBuffer> {
  const entries = [
    // fflate keeps entries in a plain object, which would swallow this one name.
    ...[...files].map(([path, content]) => [path === '__proto__' ? `./${path}` : path, toBytes(content)]),
    ...emptyFolders.map((folder) => [`${folder}/`, [new Uint8Array(), { level: 0 }]]),
  ];
  return withComment(zipSync(Object.fromEntries(entries)), toBytes(ZIP_COMMENT));
}

/** fflate writes no comment. A zip ends with the comment's length, and then the comment. */
function withComment(zip: Uint8Array, comment: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(zip.length + comment.length);
  bytes.set(zip);
  new DataView(bytes.buffer).setUint16(zip.length - 2, comment.length, true);
  bytes.set(comment, zip.length);
  return bytes;
}
