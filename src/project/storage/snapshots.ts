/** Between a project and its stored form. */
import type { FileContent, Project } from '../project';
import { isSameContent } from '../project-changes';
import { randomId } from './ids';
import { type Reading, readRecord, type Snapshot, StoredContent, type Writing } from './records';

export interface StoredState {
  readonly project: Project;
  readonly snapshot: Snapshot;
}

/** What a key holds never changes, so whatever `known` has is not read again. */
export async function readState(
  transaction: Reading,
  projectId: string,
  snapshot: Snapshot,
  known?: StoredState,
): Promise<StoredState> {
  const contents = transaction.objectStore('contents');
  const inMemory = new Map(known?.snapshot.files.map(({ path, key }) => [key, known.project.files.get(path)]));
  const files = await Promise.all(
    snapshot.files.map(async ({ path, key }): Promise<[string, FileContent]> => {
      return [path, inMemory.get(key) ?? readRecord(StoredContent, await contents.get([projectId, key]))];
    }),
  );
  return { project: { ...snapshot, openFile: snapshot.openFile, files: new Map(files) }, snapshot };
}

/** Stores the contents that `previous` does not have, at the same path or at one that is now gone. */
export async function writeState(
  transaction: Writing,
  projectId: string,
  project: Project,
  previous?: StoredState,
): Promise<StoredState> {
  const reusable = new Map<string, string>();
  const moved = new Map<FileContent | undefined, string>();
  for (const { path, key } of previous?.snapshot.files ?? []) {
    const content = previous?.project.files.get(path);
    if (!project.files.has(path)) moved.set(content, key);
    else if (isSameContent(content, project.files.get(path))) reusable.set(path, key);
  }
  const fresh = new Map<string, FileContent>();
  const files = [...project.files].map(([path, content]) => {
    const stored = reusable.get(path) ?? moved.get(content);
    const key = stored ?? randomId();
    if (stored === undefined) fresh.set(key, content);
    return { path, key, size: content.length };
  });
  const contents = transaction.objectStore('contents');
  await Promise.all([...fresh].map(async ([key, content]) => contents.put(content, [projectId, key])));
  const { name, emptyFolders, openFile, runSettings } = project;
  return { project, snapshot: { name, emptyFolders, openFile, runSettings, files } };
}

/** Deletes the contents of `dropped` that none of `kept` uses. */
export async function releaseContents(
  transaction: Writing,
  projectId: string,
  dropped: readonly Snapshot[],
  kept: readonly Snapshot[],
): Promise<void> {
  const unused = new Set(dropped.flatMap(({ files }) => files.map(({ key }) => key)));
  for (const { files } of kept) for (const { key } of files) unused.delete(key);
  const contents = transaction.objectStore('contents');
  await Promise.all([...unused].map((key) => contents.delete([projectId, key])));
}
