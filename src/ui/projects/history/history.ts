import { withAddedFiles } from '../../../project/folders';
import { type FileContent, type Project, withFile } from '../../../project/project';
import type { ProjectSaver } from '../../../project/storage/project-saver';
import type { VersionRecord } from '../../../project/storage/records';
import { currentProjectId } from '../../files/project-store';
import { showToast } from '../../widgets/toast-store';
import { changeSaved, database, findSaver, openSaver, saveAll } from '../saving/saving';

/** Adds the project as it is now to its history. Returns whether that worked. */
async function keepVersion(saver: ProjectSaver, label: string): Promise<boolean> {
  await saver.synchronize();
  if (saver.problem !== undefined) return false;
  return database.keepVersion(saver.id, label).then(
    () => true,
    () => false,
  );
}

/** Where the history cannot take what is replaced, the user is told so and can have it back. */
export async function replaceKeepingVersion(saver: ProjectSaver, project: Project, label: string): Promise<void> {
  const isKept = await keepVersion(saver, label);
  const before = saver.project;
  changeSaved(saver, project);
  if (isKept) return;
  const undo = (): Promise<void> => replaceKeepingVersion(findSaver(saver.id) ?? saver, before, 'Before undoing');
  showToast({
    tone: 'error',
    message: 'The files that this replaced could not be kept in the history. Undo brings them back.',
    action: { label: 'Undo', onPress: undo },
  });
}

/** What Ctrl+S does, since everything is saved already. */
export async function saveVersion(): Promise<void> {
  const saver = openSaver();
  if (saver && (await keepVersion(saver, 'Saved by you'))) {
    showToast({ message: 'Robopad saves as you type. This version is now in the history too.' });
  } else {
    showToast({ tone: 'warning', message: 'This project is not being saved. Download it to keep it.' });
  }
}

/** Of the open project, the newest first. Rejects when the storage does, as the next two do. */
export async function listVersions(): Promise<VersionRecord[]> {
  await openSaver()?.synchronize();
  return (await database.versions(currentProjectId())).reverse();
}

export function readVersion({ projectId, number }: VersionRecord): Promise<Project | undefined> {
  return database.loadVersion(projectId, number, openSaver()?.known);
}

export async function clearHistory(): Promise<void> {
  await database.clearHistory(currentProjectId());
  // There may now be room for what could not be saved.
  await saveAll();
}

export function restoreVersion(version: Project, time: string): Promise<void> {
  const keepOpenFile = ({ openFile }: Project): Project =>
    openFile !== undefined && version.files.has(openFile) ? { ...version, openFile } : version;
  return restore(keepOpenFile, `the version of ${time}`);
}

export function restoreFile(path: string, content: FileContent): Promise<void> {
  return restore((project) => {
    if (project.files.has(path)) return { ...withFile(project, path, content), openFile: path };
    const added = withAddedFiles(project, { files: new Map([[path, content]]) });
    return { ...added.project, openFile: added.paths[0] };
  }, path);
}

/** `what` completes the sentence "Restored …". */
async function restore(change: (project: Project) => Project, what: string): Promise<void> {
  const saver = openSaver();
  if (saver === undefined) return;
  await keepVersion(saver, 'Before restoring');
  const before = saver.project;
  changeSaved(saver, change(before));
  const undo = (): Promise<void> => replaceKeepingVersion(saver, before, 'Before undoing a restore');
  showToast({ message: `Restored ${what}.`, action: { label: 'Undo', onPress: undo } });
}
