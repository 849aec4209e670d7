/** One save: reads what is stored, merges and writes, all in one transaction, so that no tab can come between. */
import * as v from 'valibot';
import type { Project } from '../project';
import { hasEdits } from '../project-changes';
import { type Bases, type Conflict, mergeProjects } from './merge';
import { FORMAT, keysOf, ProjectRecord, type Reading, readRecord, type Writing } from './records';
import { readState, releaseContents, type StoredState, writeState } from './snapshots';
import { describeLoss, isVersionDue } from './version-policy';
import { addVersion, readLatestVersion } from './versions';

export interface StoredProject extends StoredState {
  readonly record: ProjectRecord;
}

export interface SaveRequest {
  readonly id: string;
  readonly origin: string | undefined;
  readonly bases: Bases;
  readonly project: Project;
  /** What this tab last read or wrote. */
  readonly known: StoredProject | undefined;
  /** Puts the project in the list though it has no edits. */
  readonly mustList: boolean;
  /** Makes it the latest project though it has no edits. */
  readonly isOpening: boolean;
}

export interface SaveOutcome {
  readonly stored: StoredProject;
  readonly conflicts: readonly Conflict[];
  /** Whether other tabs have something new to read. */
  readonly isEdited: boolean;
}

/** How many projects that were only looked at stay stored, for the tabs that show them. */
const MAX_UNLISTED = 10;

export async function readProject(
  transaction: Reading,
  id: string,
  known?: StoredState,
): Promise<StoredProject | undefined> {
  const stored = await transaction.objectStore('projects').get(id);
  if (stored === undefined) return undefined;
  const record = readRecord(ProjectRecord, stored);
  return { ...(await readState(transaction, id, record.snapshot, known)), record };
}

/** `undefined` when the project has been deleted and there is no edit to bring it back for. */
export async function saveProject(
  transaction: Writing,
  request: SaveRequest,
  now: number,
): Promise<SaveOutcome | undefined> {
  const { id, bases, known } = request;
  const found = await readProject(transaction, id, known);
  if (found === undefined && known !== undefined && !hasEdits(bases[0], request.project)) return undefined;
  const before = found ?? (await createProject(transaction, request, now));
  const { project, conflicts } = mergeProjects(bases, request.project, before.project);
  const isEdited = hasEdits(before.project, project);
  const isUsed = isEdited || request.isOpening || project.openFile !== bases[0].openFile;
  if (!isUsed && !request.mustList) return { stored: { ...before, project }, conflicts, isEdited };

  if (isEdited) await keepVersionIfDue(transaction, request, before, project, now);
  const { snapshot } = await writeState(transaction, id, project, before);
  const record: ProjectRecord = {
    ...before.record,
    isListed: before.record.isListed || isEdited || request.mustList,
    editedAt: isEdited ? now : before.record.editedAt,
    usedAt: isUsed ? now : before.record.usedAt,
    snapshot,
  };
  await transaction.objectStore('projects').put(record);
  // A key is never taken back into use, so if any version has one of these, the latest does.
  const latest = await readLatestVersion(transaction, id);
  await releaseContents(transaction, id, [before.snapshot], latest ? [snapshot, latest.snapshot] : [snapshot]);
  return { stored: { project, snapshot, record }, conflicts, isEdited };
}

/** Stores what the tab started from, so that this becomes the first version. */
async function createProject(transaction: Writing, request: SaveRequest, now: number): Promise<StoredProject> {
  const { id, origin, bases } = request;
  await removeOldUnlisted(transaction);
  const state = await writeState(transaction, id, bases[0]);
  const { snapshot } = state;
  const record: ProjectRecord = { format: FORMAT, id, origin, isListed: false, editedAt: now, usedAt: 0, snapshot };
  await transaction.objectStore('projects').put(record);
  return { ...state, record };
}

async function keepVersionIfDue(
  transaction: Writing,
  { id, bases }: SaveRequest,
  before: StoredProject,
  project: Project,
  now: number,
): Promise<void> {
  const latest = await readLatestVersion(transaction, id);
  const isMerge = bases.every((base) => hasEdits(base, before.project));
  const label = isMerge ? 'Before joining the edits of two tabs' : describeLoss(before.project, project);
  if (isVersionDue(latest, label, now)) await addVersion(transaction, before.record, label, now);
}

async function removeOldUnlisted(transaction: Writing): Promise<void> {
  const stored = await transaction.objectStore('projects').getAll();
  const unlisted = stored.filter((record) => v.is(ProjectRecord, record)).filter(({ isListed }) => !isListed);
  const oldest = unlisted.sort((first, second) => second.usedAt - first.usedAt).slice(MAX_UNLISTED - 1);
  for (const { id } of oldest) await removeProject(transaction, id);
}

export async function removeProject(transaction: Writing, id: string): Promise<void> {
  await Promise.all([
    transaction.objectStore('projects').delete(id),
    transaction.objectStore('versions').delete(keysOf(id)),
    transaction.objectStore('contents').delete(keysOf(id)),
  ]);
}
