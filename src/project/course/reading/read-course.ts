import * as v from 'valibot';
import type { Course, Files, Lesson, Mistake } from '../course';
import { COURSE_FILE } from '../course-root';
import { type Folder, findNamed, readFile, subfolders } from './folder';
import { cutMarkdown, NO_TITLE } from './markdown-parts';
import { CHECKS_FILES } from './read-checks';
import { LESSON_FILE, readLesson } from './read-lesson';
import { readYaml, strictMap, Text } from './yaml-text';

const MAX_LESSONS = 100;

const NO_VERSION =
  "The format's version is missing. Begin the file with these three lines: '---', 'version: 1', '---'.";
const Versioned = v.looseObject({ version: Text }, NO_VERSION);
const FrontMatter = strictMap({ version: Text, id: v.optional(Text) });

export type ReadCourse =
  | { readonly course: Course; readonly mistakes?: undefined }
  | { readonly course?: undefined; readonly mistakes: readonly Mistake[] };

/** Gives the course, or else every mistake that can be found in it. */
export function readCourse(files: Files): ReadCourse {
  const mistakes: Mistake[] = [];
  const root: Folder = { path: '', files };
  const file = readFile(root, { names: [COURSE_FILE], advice: 'A course has it in its top folder.' }, mistakes);
  if (file === undefined) return { mistakes };
  const { path } = file;
  const { frontMatter, title = '', lead } = cutMarkdown(file.text);
  const yaml = { path, text: frontMatter, linesBefore: 1 };

  // Another version may mean other things by everything else, so nothing more is read.
  const versioned = readYaml(yaml, Versioned, mistakes);
  if (versioned === undefined) return { mistakes };
  const { version } = versioned.value;
  if (version !== '1') {
    const advice = Number(version) > 1 ? 'Update Robopad to open it.' : "Write 'version: 1'.";
    const message = `The course is in version ${version} of the format, and this Robopad reads version 1. ${advice}`;
    return { mistakes: [versioned.mistakeAt(['version'], message)] };
  }

  const id = readYaml(yaml, FrontMatter, mistakes)?.value.id ?? title;
  if (title === '') mistakes.push({ path, message: NO_TITLE });
  const lessons = readLessons(root, path, mistakes);
  return mistakes.length > 0 ? { mistakes } : { course: { id, title, introduction: lead, lessons, files } };
}

function readLessons(root: Folder, path: string, mistakes: Mistake[]): Lesson[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const folders = [...subfolders(root)]
    .filter(([, folder]) => looksLikeLesson(folder))
    .sort(([first], [second]) => compare(first, second));
  if (folders.length === 0)
    mistakes.push({ path, message: `The course has no lessons. A lesson is a folder with a '${LESSON_FILE}'.` });
  if (folders.length > MAX_LESSONS) {
    mistakes.push({ path, message: `A course may have at most ${MAX_LESSONS} lessons, not ${folders.length}.` });
    return [];
  }
  const foldersById = new Map<string, string>();
  return folders.flatMap(([name, folder]) => {
    const id = name.replace(/^\d+[-_. ]+(?=.)/, '');
    const twin = foldersById.get(id);
    if (twin !== undefined) {
      const message = `The folders '${twin}' and '${name}' differ only by number. Progress is saved by the rest of the name, so rename one.`;
      mistakes.push({ path: folder.path + LESSON_FILE, message });
    }
    foldersById.set(id, name);
    return readLesson(id, folder, mistakes) ?? [];
  });
}

/** Other folders, such as one of pictures, are left alone. */
function looksLikeLesson(folder: Folder): boolean {
  return Boolean(findNamed(folder.files, LESSON_FILE, ...CHECKS_FILES) ?? findNamed(subfolders(folder), 'starter'));
}
