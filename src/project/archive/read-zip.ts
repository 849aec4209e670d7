import {
  type Entry,
  ERR_INVALID_UNCOMPRESSED_SIZE,
  ERR_UNSUPPORTED_COMPRESSION,
  type FileEntry,
  Uint8ArrayReader,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { DataError } from '../../engine/errors';
import { formatSize, MAX_PROJECT_BYTES } from '../project-limits';
import { type GatheredFiles, gatherFiles, type IncomingFile } from './incoming-files';
import { ZIP_COMMENT } from './zip-comment';

/** These two leave room for what a zip holds besides the project, such as a .git folder. */
const MAX_ZIP_BYTES = 2 * MAX_PROJECT_BYTES;
const MAX_ZIP_ENTRIES = 10_000;

const OPTIONS = {
  useWebWorkers: false,
  checkCrc32: true,
  checkOverlappingEntry: true,
  // Common tools write headers that disagree in harmless ways. And paths are checked where those of folders are, so
  // that one bad path does not cost the other files.
  strictness: 'tolerant',
} as const;

/** Throws a DataError that says what is wrong with the zip. The limits are checked before anything is unpacked. */
export async function readZip(zip: Uint8Array | Blob): Promise<GatheredFiles> {
  const reader = await readerFor(zip);
  const entries = await listEntries(reader);
  const links = entries.filter(({ symlink }) => symlink);
  // A zip that Robopad wrote has no wrapping folder, so a lone folder in it is the project's own.
  const unwrap = new TextDecoder().decode(reader.comment) !== ZIP_COMMENT;
  const gathered = await gatherFiles(entries.filter(({ symlink }) => !symlink).map(toIncomingFile), { unwrap });
  if (gathered.files.size + gathered.emptyFolders.length === 0) {
    throw new DataError(['The zip holds no files that a project can use.', ...gathered.remarks].join(' '));
  }
  return links.length === 0
    ? gathered
    : { ...gathered, remarks: [...gathered.remarks, 'Symbolic links were left out.'] };
}

/** The entries' names as they are written. Throws a DataError as `readZip` does. */
export async function listZip(zip: Blob): Promise<string[]> {
  return (await listEntries(await readerFor(zip))).map(({ filename }) => filename);
}

/** Reads from memory, since each read from a Blob is a round trip to another process. */
async function readerFor(zip: Uint8Array | Blob): Promise<ZipReader<unknown>> {
  if ((zip instanceof Blob ? zip.size : zip.length) > MAX_ZIP_BYTES) {
    throw new DataError(`The zip is larger than the limit of ${formatSize(MAX_ZIP_BYTES)}.`);
  }
  const bytes = zip instanceof Blob ? new Uint8Array(await zip.arrayBuffer()) : zip;
  return new ZipReader(new Uint8ArrayReader(bytes), OPTIONS);
}

async function listEntries(reader: ZipReader<unknown>): Promise<Entry[]> {
  const entries: Entry[] = [];
  try {
    for await (const entry of reader.getEntriesGenerator()) if (entries.push(entry) > MAX_ZIP_ENTRIES) break;
  } catch {
    throw new DataError('The file is not a zip, or it is cut off or damaged.');
  }
  if (entries.length <= MAX_ZIP_ENTRIES) return entries;
  throw new DataError(`The zip has more than the limit of ${MAX_ZIP_ENTRIES.toLocaleString('en')} entries.`);
}

function toIncomingFile(entry: Entry): IncomingFile {
  if (!entry.directory) return { path: entry.filename, size: entry.uncompressedSize, read: () => unpack(entry) };
  return { path: entry.filename.replace(/[/\\]?$/, '/'), size: 0, read: async () => new Uint8Array() };
}

const CAUSES = new Map([
  [ERR_UNSUPPORTED_COMPRESSION, 'is packed with an unusual method. Zip it again with the default one, Deflate'],
  [ERR_INVALID_UNCOMPRESSED_SIZE, 'does not have the size that the zip gives for it'],
]);

/** Unpacks into room for the stated size, so an entry that lies about it is stopped at once. */
async function unpack(entry: FileEntry): Promise<Uint8Array> {
  if (entry.encrypted) throw new DataError('The zip is protected by a password. Unzip it, and open the folder.');
  const bytes = new Uint8Array(entry.uncompressedSize);
  let length = 0;
  const write = (chunk: Uint8Array): void => {
    if (length + chunk.length > bytes.length) throw new Error(ERR_INVALID_UNCOMPRESSED_SIZE);
    bytes.set(chunk, length);
    length += chunk.length;
  };
  try {
    await entry.getData(new WritableStream({ write }));
    return bytes;
  } catch (error) {
    const cause = error instanceof Error ? CAUSES.get(error.message) : undefined;
    throw new DataError(`'${entry.filename}' in the zip ${cause ?? 'is damaged'}.`);
  }
}
