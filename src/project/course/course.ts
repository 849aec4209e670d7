import type { FileContent, Project } from '../project';
import type { Check } from './checks/check';

export type Files = ReadonlyMap<string, FileContent>;

export interface Course {
  /** What learners' progress and edits are saved under. */
  readonly id: string;
  readonly title: string;
  /** Markdown, as are the texts of a lesson. */
  readonly introduction: string;
  readonly lessons: readonly Lesson[];
  /** All that the course was read from. */
  readonly files: Files;
}

export interface LessonText {
  readonly title: string;
  readonly explanation: string;
  readonly task: string;
  readonly hints: readonly string[];
  /** Shown once the lesson is passed. */
  readonly afterwards: string;
}

export interface Lesson extends LessonText {
  /** The folder's name without its number, so that lessons can be reordered. */
  readonly id: string;
  readonly folder: string;
  readonly starter: Files;
  /** Laid over the starter, so it need not have all the files. */
  readonly solution: Files;
  /** Files that a check lays over the learner's, by the name of their folder. */
  readonly variants: ReadonlyMap<string, Files>;
  readonly openFile: string | undefined;
  readonly commandLine: readonly string[];
  readonly environment: Project['runSettings']['environment'];
  readonly checks: readonly Check[];
}

/** Something that a course's author has to mend. */
export interface Mistake {
  readonly path: string;
  readonly line?: number;
  readonly message: string;
}

export function lessonProject(lesson: Lesson, files: Files = lesson.starter): Project {
  const { title, openFile, commandLine, environment } = lesson;
  return { name: title, files, openFile, runSettings: { commandLine, environment } };
}

export function overlay(below: Files, above: Files): Files {
  return new Map([...below, ...above]);
}

export function solvedFiles({ starter, solution }: Lesson): Files {
  return overlay(starter, solution);
}

/** The files in a folder, by their paths from it. */
export function filesUnder(files: Files, folder: string): Files {
  const prefix = `${folder}/`;
  return new Map(
    [...files].flatMap(([path, content]) => (path.startsWith(prefix) ? [[path.slice(prefix.length), content]] : [])),
  );
}
