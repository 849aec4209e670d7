/** Connects the page's project to the database: saves each change, follows other tabs, and rescues edits at closing. */
import type { Project } from '../../../project/project';
import { type Conflict, mergeProjects } from '../../../project/storage/merge';
import { ProjectDatabase } from '../../../project/storage/project-database';
import { ProjectSaver, type SaveReport, type SaverStart } from '../../../project/storage/project-saver';
import type { StoredProject } from '../../../project/storage/save-project';
import type { UnsavedEdits } from '../../../project/storage/unsaved-edits';
import {
  changeProject,
  currentProject,
  type ProjectIdentity,
  replaceProject,
  useProject,
} from '../../files/project-store';
import { showToast } from '../../widgets/toast-store';
import { removeProjectSettings } from '../project-settings';
import { RescuedEdits } from './rescued-edits';
import { addConflicts, dismissConflicts, setProblem } from './saving-store';
import { joinTabs, type TabMessage } from './tab-channel';

export const database = new ProjectDatabase();

const rescued = new RescuedEdits();
/** The open project, and those that were left before they could be saved. The most recently opened is last. */
const savers = new Map<string, ProjectSaver>();
/** Conflicts in projects that are not open, to be told of when they are. */
const untold = new Map<string, readonly Conflict[]>();
let open: ProjectSaver | undefined;
let tellTabs: ((message: TabMessage) => void) | undefined;
let started: Promise<void> | undefined;

/** `undefined` while the open project is one that is never saved. */
export function openSaver(): ProjectSaver | undefined {
  return open;
}

export function allSavers(): ProjectSaver[] {
  return [...savers.values()];
}

export function findSaver(id: string): ProjectSaver | undefined {
  return savers.get(id);
}

export function createSaver(start: SaverStart): ProjectSaver {
  const saver = new ProjectSaver(database, start, afterSave);
  savers.set(saver.id, saver);
  return saver;
}

export function resumeSaver(known: StoredProject): ProjectSaver {
  const { project, record } = known;
  return createSaver({ id: record.id, origin: record.origin, project, bases: [project], known });
}

/** Resolves when what earlier pages left unsaved has been taken up. */
export function startSaving(): Promise<void> {
  started ??= start();
  return started;
}

async function start(): Promise<void> {
  useProject.subscribe(({ project }) => open?.change(project));
  tellTabs = joinTabs(hearTab);
  // A tab that was frozen has missed messages.
  document.addEventListener('visibilitychange', saveAll);
  addEventListener('pagehide', rescueAll);
  addEventListener('beforeunload', (event) => rescueAll() || event.preventDefault());
  for (const edits of rescued.collect()) await takeUp(edits);
}

/** The edits may hold only the files that changed, so they are laid over the whole project first. */
async function takeUp(edits: UnsavedEdits): Promise<void> {
  const known = await database.load(edits.id).catch(() => undefined);
  const saver = savers.get(edits.id) ?? (known ? resumeSaver(known) : createSaver({ ...edits, mustList: true }));
  const { project, conflicts } = mergeProjects(edits.bases, edits.project, saver.project);
  saver.change(project);
  noteConflicts(saver.id, conflicts);
  await saver.synchronize();
}

/** Changes a project whether or not it is the open one. */
export function changeSaved(saver: ProjectSaver, project: Project): void {
  savers.set(saver.id, saver);
  if (saver === open) changeProject(() => project);
  else saver.change(project);
}

export async function saveAll(): Promise<void> {
  await Promise.all(allSavers().map((saver) => saver.synchronize()));
}

/** Returns whether the page can close without loss. */
function rescueAll(): boolean {
  const unsaved = allSavers().filter((saver) => saver.hasUnsavedWork);
  return unsaved.map((saver) => rescued.rescue(saver)).every(Boolean);
}

export function showSaved(saver: ProjectSaver): void {
  savers.delete(saver.id);
  savers.set(saver.id, saver);
  switchTo(saver, saver.project, { id: saver.id, origin: saver.origin });
  addConflicts(untold.get(saver.id) ?? []);
  untold.delete(saver.id);
  saver.markOpened();
}

/** Shows a project that is not saved, however it is edited. */
export function showUnsaved(project: Project, identity: ProjectIdentity): void {
  switchTo(undefined, project, identity);
}

function switchTo(saver: ProjectSaver | undefined, project: Project, identity: ProjectIdentity): void {
  // If all of the project that is left has been saved, this lets go of it.
  open?.synchronize();
  open = saver;
  dismissConflicts();
  replaceProject(project, identity);
}

function afterSave(saver: ProjectSaver, { conflicts, isEdited }: SaveReport): void {
  if (savers.get(saver.id) !== saver) return;
  if (saver === open && saver.project !== currentProject()) changeProject(() => saver.project);
  noteConflicts(saver.id, conflicts);
  if (isEdited) tellTabs?.({ kind: 'edited', id: saver.id, conflicts });
  if (saver.problem !== undefined && saver.hasUnsavedWork) rescued.rescue(saver);
  else rescued.release(saver.id);
  if (saver !== open && !saver.hasUnsavedWork) savers.delete(saver.id);
  reportProblem();
}

function reportProblem(): void {
  setProblem(allSavers().find(({ problem }) => problem !== undefined)?.problem);
}

function noteConflicts(id: string, conflicts: readonly Conflict[]): void {
  if (id === open?.id) addConflicts(conflicts);
  else if (conflicts.length > 0) untold.set(id, [...(untold.get(id) ?? []), ...conflicts]);
}

function hearTab({ kind, id, conflicts }: TabMessage): void {
  if (id !== open?.id) return;
  addConflicts(conflicts);
  if (kind === 'edited') open.synchronize();
  else showToast({ tone: 'warning', message: 'This project was deleted in another tab. Edit it here to keep it.' });
}

/** With its history and its settings. Rejects when the storage does. */
export async function deleteSaved(id: string): Promise<void> {
  const saver = savers.get(id);
  await saver?.synchronize();
  // Where storage is blocked, the project is only in memory.
  if (saver?.problem !== 'blocked' || saver.known !== undefined) await database.remove(id);
  savers.delete(id);
  if (open === saver) open = undefined;
  rescued.release(id);
  removeProjectSettings(id);
  tellTabs?.({ kind: 'deleted', id, conflicts: [] });
  reportProblem();
}
