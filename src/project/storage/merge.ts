/** Joins what two tabs made of one project, file by file, and drops nobody's text. */
import { baseName, joinPath } from '../../text/paths';
import { allFolders, folderOf, freePath, withFolders } from '../folders';
import type { FileContent, Project } from '../project';
import { hasEdits, isSameContent, isSameData } from '../project-changes';

/** What our side started from. A second state is one that may or may not have reached the other side. */
export type Bases = readonly [Project, ...Project[]];

/** Both sides changed the file at `path`. One text stays there, and the other is at `copy`. */
export interface Conflict {
  readonly path: string;
  readonly copy: string;
}

export interface Merged {
  readonly project: Project;
  readonly conflicts: readonly Conflict[];
}

/** Where both changed the same thing, ours stays in place. The open file is always ours. */
export function mergeProjects(bases: Bases, ours: Project, theirs: Project): Merged {
  if (bases.length === 1 && !hasEdits(bases[0], theirs)) return { project: ours, conflicts: [] };
  const pick = <Value>(read: (project: Project) => Value): Value =>
    read(bases.every((base) => isSameData(read(base), read(ours))) ? theirs : ours);
  const { files, conflicts } = mergeFiles(bases, ours, theirs);
  const project = {
    name: pick(({ name }) => name),
    files,
    openFile: [ours.openFile, ours.openFile && theirs.openFile].find((path) => path !== undefined && files.has(path)),
    runSettings: {
      commandLine: pick(({ runSettings }) => runSettings.commandLine),
      environment: pick(({ runSettings }) => runSettings.environment),
    },
  };
  return { project: withFolders(project, mergeFolders(bases[0], ours, theirs)), conflicts };
}

interface MergedFiles {
  readonly files: Map<string, FileContent>;
  readonly conflicts: readonly Conflict[];
}

function mergeFiles(bases: Bases, ours: Project, theirs: Project): MergedFiles {
  const files = new Map<string, FileContent>();
  const displaced: [path: string, content: FileContent][] = [];
  for (const path of new Set([...theirs.files.keys(), ...ours.files.keys()])) {
    const [mine, other] = [ours.files.get(path), theirs.files.get(path)];
    const isOursChanged = !bases.every((base) => isSameContent(base.files.get(path), mine));
    const isTheirsChanged = !bases.some((base) => isSameContent(base.files.get(path), other));
    // An edit outweighs a deletion.
    const kept = !isOursChanged ? other : isTheirsChanged ? (mine ?? other) : mine;
    if (kept === undefined) continue;
    files.set(path, kept);
    if (isTheirsChanged && other !== undefined && !isSameContent(kept, other)) displaced.push([path, other]);
  }
  const folders = allFolders({ files });
  for (const [path, content] of files) {
    if (!folders.has(path)) continue;
    files.delete(path);
    displaced.push([path, content]);
  }
  const conflicts = displaced.map(([path, content]) => {
    // Robot Framework skips a file whose name starts with an underscore, so the tests do not run twice.
    const wanted = joinPath(folderOf(path), `_conflict-${baseName(path)}`);
    const copy = freePath(wanted, (other) => files.has(other) || folders.has(other));
    files.set(copy, content);
    return { path, copy };
  });
  return { files, conflicts };
}

function mergeFolders(base: Project, ours: Project, theirs: Project): string[] {
  const [before, mine, other] = [new Set(base.emptyFolders), new Set(ours.emptyFolders), new Set(theirs.emptyFolders)];
  return [...other, ...mine].filter((folder) => !before.has(folder) || (mine.has(folder) && other.has(folder)));
}
