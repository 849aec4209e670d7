/** Lists what a picker or a drop has brought, without reading it. */
import { type IncomingFile, isLeftOut } from '../../../project/archive/incoming-files';
import { checkProjectSize } from '../../../project/project-limits';

/** A file, or a dropped folder. */
export type Brought = File | FileSystemEntry;

/** Where it was dropped or asked for. */
export type Destination = 'page' | 'results' | { readonly folder: string };

export function isLooseFile(brought: Brought): brought is File {
  return brought instanceof File && brought.webkitRelativePath === '';
}

/** Throws a DataError as soon as a folder proves too large. */
export async function listBrought(brought: readonly Brought[]): Promise<IncomingFile[]> {
  const listed: IncomingFile[] = [];
  let fileCount = 0;
  const addFile = (path: string, file: File): void => {
    listed.push({ path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) });
  };

  async function addEntry(path: string, entry: FileSystemEntry): Promise<void> {
    if (isFile(entry)) {
      if (!isLeftOut(entry.name)) checkProjectSize(++fileCount, 0);
      addFile(path, await new Promise((resolve, reject) => entry.file(resolve, reject)));
    } else if (isDirectory(entry)) {
      listed.push({ path: `${path}/`, size: 0, read: async () => new Uint8Array() });
      if (isLeftOut(entry.name)) return;
      for await (const child of childrenOf(entry)) await addEntry(`${path}/${child.name}`, child);
    }
  }

  for (const item of brought) {
    if (item instanceof File) addFile(item.webkitRelativePath || item.name, item);
    else await addEntry(item.name, item);
  }
  return listed;
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}

function isDirectory(entry: FileSystemEntry): entry is FileSystemDirectoryEntry {
  return entry.isDirectory;
}

/** The browser hands them over in batches, and an empty one ends them. */
async function* childrenOf(directory: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = directory.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch;
  }
}
