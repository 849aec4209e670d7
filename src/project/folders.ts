/** Moving and removing files and folders. A folder's path has no slash at its end, and the root's is empty. */
import { baseName, joinPath, splitExtension } from '../text/paths';
import { findPathProblem, foldersAbove } from './file-paths';
import type { Project } from './project';

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Whether `path` is `place` itself or inside it. */
export function isWithin(path: string, place: string): boolean {
  return path === place || path.startsWith(`${place}/`);
}

export function allFolders({ files, emptyFolders = [] }: Pick<Project, 'files' | 'emptyFolders'>): Set<string> {
  return new Set([...[...files.keys(), ...emptyFolders].flatMap(foldersAbove), ...emptyFolders]);
}

/** The project with exactly these folders besides those that its files are in. */
export function withFolders(project: Project, folders: Iterable<string>): Project {
  const { files } = project;
  const possible = [...new Set(folders)].filter(
    (folder) => folder !== '' && ![...foldersAbove(folder), folder].some((path) => files.has(path)),
  );
  const occupied = new Set([...files.keys(), ...possible].flatMap(foldersAbove));
  return { ...project, emptyFolders: possible.filter((folder) => !occupied.has(folder)) };
}

/** Why a new file or folder cannot have this tidy path, if it cannot. */
export function findPlaceProblem(project: Project, path: string): string | undefined {
  const problem = findPathProblem(path);
  if (problem) return problem;
  const file = foldersAbove(path).find((above) => project.files.has(above));
  if (file !== undefined) return `'${file}' is a file, so nothing can go inside it.`;
  // Windows and macOS would unzip two such names onto one another.
  const isSameName = (other: string): boolean => other.toLowerCase() === path.toLowerCase();
  const twin = [...project.files.keys()].find(isSameName);
  if (twin !== undefined) return `There is already a file named '${twin}'.`;
  const folder = [...allFolders(project)].find(isSameName);
  return folder && `There is already a folder named '${folder}'.`;
}

/** Why the file or folder `from` cannot become `to`, if it cannot. */
export function findMoveProblem(project: Project, from: string, to: string): string | undefined {
  if (from === to) return undefined;
  if (!project.files.has(from) && isWithin(to, from)) return 'A folder cannot go inside itself.';
  const inside = [...project.files.keys(), ...(project.emptyFolders ?? [])].filter((path) => isWithin(path, from));
  return (
    findPlaceProblem(withoutEntry(project, from), to) ??
    inside.map((path) => findPathProblem(movedPath(path, from, to))).find(Boolean)
  );
}

export function movedPath(path: string, from: string, to: string): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}

/** The folder that it leaves stays, even if it is now empty. */
export function withMovedEntry(project: Project, from: string, to: string): Project {
  const move = (path: string): string => movedPath(path, from, to);
  const files = new Map([...project.files].map(([path, content]) => [move(path), content]));
  const folders = [...(project.emptyFolders ?? []).map(move), folderOf(from)];
  return withFolders({ ...project, files, openFile: project.openFile && move(project.openFile) }, folders);
}

/** Without a file, or without a folder and all that is in it. */
export function withoutEntry(project: Project, place: string): Project {
  const files = new Map([...project.files].filter(([path]) => !isWithin(path, place)));
  const folders = (project.emptyFolders ?? []).filter((folder) => !isWithin(folder, place));
  const openFile = project.openFile !== undefined && files.has(project.openFile) ? project.openFile : undefined;
  return withFolders({ ...project, files, openFile }, [...folders, folderOf(place)]);
}

/** `wanted`, or else that with a number: `a/b-2.robot`. */
export function freePath(wanted: string, isTaken: (path: string) => boolean): string {
  const [stem, extension] = splitExtension(wanted);
  let path = wanted;
  for (let count = 2; isTaken(path); count++) path = `${stem}-${count}${extension}`;
  return path;
}

export interface Addition {
  readonly project: Project;
  /** Where each file went, in the order given. */
  readonly paths: readonly string[];
}

/** Adds files and folders inside `folder`. Nothing is overwritten: a file whose path is taken gets a number. */
export function withAddedFiles(
  project: Project,
  added: Pick<Project, 'files' | 'emptyFolders'>,
  folder = '',
): Addition {
  const files = new Map(project.files);
  const folders = allFolders(project);
  const placeFolder = (wanted: string): string =>
    wanted === '' ? '' : freePath(joinPath(placeFolder(folderOf(wanted)), baseName(wanted)), (path) => files.has(path));
  const paths = [...added.files].map(([wanted, content]) => {
    const inFolder = joinPath(placeFolder(folderOf(joinPath(folder, wanted))), baseName(wanted));
    const path = freePath(inFolder, (other) => files.has(other) || folders.has(other));
    files.set(path, content);
    for (const above of foldersAbove(path)) folders.add(above);
    return path;
  });
  const addedFolders = (added.emptyFolders ?? []).map((path) => placeFolder(joinPath(folder, path)));
  return { project: withFolders({ ...project, files }, [...(project.emptyFolders ?? []), ...addedFolders]), paths };
}
