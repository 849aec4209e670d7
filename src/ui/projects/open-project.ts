/** The ways in which a project comes to be the open one. None of them rejects, or writes over another project. */
import type { Project } from '../../project/project';
import { hasEdits } from '../../project/project-changes';
import { idForOrigin, randomId } from '../../project/storage/ids';
import { toStorageProblem } from '../../project/storage/project-database';
import type { ProjectSaver, SaverStart } from '../../project/storage/project-saver';
import type { StoredProject } from '../../project/storage/save-project';
import { WELCOME_PROJECT } from '../../project/welcome';
import { currentProjectId, WELCOME_ID } from '../files/project-store';
import { showToast } from '../widgets/toast-store';
import { replaceKeepingVersion } from './history/history';
import { type ListedProject, listProjects } from './list/project-list';
import { createSaver, database, findSaver, resumeSaver, showSaved, showUnsaved, startSaving } from './saving/saving';
import { projectOfTab, rememberInTab } from './tab-project';
import { isStoring, stopStoring } from './web-storage';

export interface OpenOptions {
  /** Names the link, example or lesson. Opening the same origin again returns to the edited copy, if there is one. */
  readonly origin?: string;
  /** Puts the edited copy back to `project`. Its edits stay in its history. */
  readonly startOver?: boolean;
  /** It is never saved, as for a preview. */
  readonly isTemporary?: boolean;
  /** It joins the list at once, as something that the visitor has made or brought. */
  readonly mustList?: boolean;
}

/** Opens a project beside the visitor's own. It joins their list at its first edit. */
export async function openSeparately(
  project: Project,
  { origin, startOver = false, isTemporary = false, mustList = false }: OpenOptions = {},
): Promise<{ readonly isEditedCopy: boolean }> {
  if (isTemporary || !isStoring()) {
    showUnsaved(project, { id: randomId(), origin });
    return { isEditedCopy: false };
  }
  const id = origin === undefined ? randomId() : await idForOrigin(origin).catch(randomId);
  const saver = await saverFor({ id, origin, project, bases: [project], mustList });
  const isEditedCopy = hasEdits(project, saver.project);
  if (isEditedCopy && startOver) await replaceKeepingVersion(saver, project, 'Before starting over');
  // A reload finds the project by its id, so it must be stored by the time that it is on screen.
  else if (saver.known === undefined) await saver.synchronize();
  show(saver);
  return { isEditedCopy: isEditedCopy && !startOver };
}

/** After a reload, this tab's project. Otherwise the latest one, or else the welcome project. */
export async function openLastProject(): Promise<void> {
  const id = projectOfTab();
  if (id === WELCOME_ID) await openWelcome();
  else if (id === undefined || !(await openProjectWithId(id))) await openLatest(() => true);
}

/** Goes back to the latest of the visitor's other projects, lessons apart. */
export function leaveProject(): Promise<void> {
  const left = currentProjectId();
  return openLatest(({ id, isLesson }) => id !== left && !isLesson);
}

/** Returns whether there was such a project to open. */
export async function openProjectWithId(id: string): Promise<boolean> {
  if (!isStoring()) return false;
  const stored = await load(id);
  if (stored === 'unreadable') showToast({ tone: 'error', message: UNREADABLE });
  const saver = findSaver(id) ?? (typeof stored === 'object' ? resumeSaver(stored) : undefined);
  if (saver) show(saver);
  return saver !== undefined;
}

/** From now on this page neither reads nor writes the visitor's projects. */
export function openWithoutStorage(project: Project): void {
  stopStoring();
  showUnsaved(project, { id: randomId(), origin: undefined });
}

/** Reads a project without opening it. */
export async function readProjectWithId(id: string): Promise<Project | undefined> {
  const stored = isStoring() ? await load(id) : undefined;
  return findSaver(id)?.project ?? (typeof stored === 'object' ? stored.project : undefined);
}

export async function readProjectFrom(origin: string): Promise<Project | undefined> {
  return readProjectWithId(await idForOrigin(origin));
}

/** Keeps a project without opening it, in place of any from the same origin. Returns whether it will outlast the visit. */
export async function storeProjectFrom(origin: string, project: Project): Promise<boolean> {
  if (!isStoring()) return false;
  const saver = await saverFor({ id: await idForOrigin(origin), origin, project, bases: [project], mustList: true });
  if (hasEdits(saver.project, project)) await replaceKeepingVersion(saver, project, 'Before it was replaced');
  await saver.synchronize();
  return saver.problem === undefined;
}

const UNREADABLE = 'A saved project cannot be opened: it is damaged, or from a newer Robopad. It is left as it is.';

function show(saver: ProjectSaver): void {
  showSaved(saver);
  rememberInTab(saver.id);
}

async function openLatest(isWanted: (project: ListedProject) => boolean): Promise<void> {
  await startSaving();
  const { projects } = await listProjects();
  for (const { id } of projects.filter(isWanted)) if (await openProjectWithId(id)) return;
  await openWelcome();
}

/** It is built in, so the first screen need not wait for it to be stored. */
async function openWelcome(): Promise<void> {
  show(await saverFor({ id: WELCOME_ID, origin: undefined, project: WELCOME_PROJECT, bases: [WELCOME_PROJECT] }));
}

/** Blocked storage counts as empty here. The first save reports it. */
async function load(id: string): Promise<StoredProject | 'unreadable' | undefined> {
  await startSaving();
  return database.load(id).catch((error) => (toStorageProblem(error) === 'unreadable' ? 'unreadable' : undefined));
}

/** For the visitor's edited copy if there is one, and otherwise for `fresh`. */
async function saverFor(fresh: SaverStart): Promise<ProjectSaver> {
  const stored = await load(fresh.id);
  const inMemory = findSaver(fresh.id);
  if (inMemory?.isListed) return inMemory;
  if (stored === 'unreadable') {
    showToast({ tone: 'error', message: UNREADABLE });
    return createSaver({ ...fresh, id: randomId() });
  }
  if (stored?.record.isListed) return resumeSaver(stored);
  // An example that was only looked at may have been improved since.
  if (stored && hasEdits(stored.project, fresh.project)) await database.removeUnlisted(fresh.id).catch(() => undefined);
  return createSaver(fresh);
}
