import { isSameData } from '../project-changes';
import {
  FORMAT,
  keysOf,
  type ProjectRecord,
  type Reading,
  readRecord,
  type Snapshot,
  VersionRecord,
  type Writing,
} from './records';
import { releaseContents } from './snapshots';
import { leastNeeded, MAX_VERSIONS } from './version-policy';

/** From old to new. */
export async function readVersions(transaction: Reading, projectId: string): Promise<VersionRecord[]> {
  const stored = await transaction.objectStore('versions').getAll(keysOf(projectId));
  return stored.map((version) => readRecord(VersionRecord, version));
}

export async function readLatestVersion(transaction: Reading, projectId: string): Promise<VersionRecord | undefined> {
  const cursor = await transaction.objectStore('versions').openCursor(keysOf(projectId), 'prev');
  return cursor ? readRecord(VersionRecord, cursor.value) : undefined;
}

/** Adds the state in `record` to its history. If that is the latest version already, it can only gain a label. */
export async function addVersion(
  transaction: Writing,
  { id, editedAt, snapshot }: ProjectRecord,
  label: string | undefined,
  now: number,
): Promise<void> {
  const store = transaction.objectStore('versions');
  const latest = await readLatestVersion(transaction, id);
  const version: VersionRecord =
    latest && isSameState(latest.snapshot, snapshot)
      ? { ...latest, keptAt: now, label: latest.label ?? label }
      : { format: FORMAT, projectId: id, number: (latest?.number ?? 0) + 1, editedAt, keptAt: now, label, snapshot };
  await store.put(version);
  if ((await store.count(keysOf(id))) <= MAX_VERSIONS) return;
  const versions = await readVersions(transaction, id);
  const dropped = leastNeeded(versions, now);
  if (dropped === undefined) return;
  await store.delete([id, dropped.number]);
  const kept = versions.filter((other) => other !== dropped).map((other) => other.snapshot);
  await releaseContents(transaction, id, [dropped.snapshot], kept);
}

export async function clearVersions(transaction: Writing, { id, snapshot }: ProjectRecord): Promise<void> {
  const dropped = (await readVersions(transaction, id)).map((version) => version.snapshot);
  await transaction.objectStore('versions').delete(keysOf(id));
  await releaseContents(transaction, id, dropped, [snapshot]);
}

function isSameState(first: Snapshot, second: Snapshot): boolean {
  return isSameData({ ...first, openFile: '' }, { ...second, openFile: '' });
}
