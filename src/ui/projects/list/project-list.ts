import { totalSize } from '../../../project/project-limits';
import type { ProjectSaver } from '../../../project/storage/project-saver';
import type { ProjectRecord } from '../../../project/storage/records';
import { allSavers, database } from '../saving/saving';

export interface ListedProject {
  readonly id: string;
  readonly name: string;
  readonly isLesson: boolean;
  readonly fileCount: number;
  readonly size: number;
  /** Absent while it has edits that could not be saved. */
  readonly editedAt?: number;
}

export interface ProjectList {
  /** The most recently used first. */
  readonly projects: readonly ListedProject[];
  readonly unreadableIds: readonly string[];
}

/** The stored projects, and those that so far are only in memory. Never rejects. */
export async function listProjects(): Promise<ProjectList> {
  const { records, unreadableIds } = await database.list().catch(() => ({ records: [], unreadableIds: [] }));
  const unsaved = allSavers().filter((saver) => saver.hasUnsavedWork);
  const stored = records
    .filter(({ id, isListed }) => isListed && !unsaved.some((saver) => saver.id === id))
    .sort((first, second) => second.usedAt - first.usedAt);
  return { projects: [...unsaved.reverse().map(describeSaver), ...stored.map(describeRecord)], unreadableIds };
}

function isLesson(origin: string | undefined): boolean {
  return /^(lesson|course):/.test(origin ?? '');
}

function describeRecord({ id, origin, editedAt, snapshot: { name, files } }: ProjectRecord): ListedProject {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  return { id, name, isLesson: isLesson(origin), fileCount: files.length, size, editedAt };
}

function describeSaver({ id, origin, project: { name, files } }: ProjectSaver): ListedProject {
  return { id, name, isLesson: isLesson(origin), fileCount: files.size, size: totalSize(files.values()) };
}
