import * as v from 'valibot';
import { findPathConflict } from '../../file-paths';
import { firstFileToOpen } from '../../project';
import { type Files, type Lesson, type Mistake, overlay } from '../course';
import { type Folder, findNamed, readFile, subfolders } from './folder';
import { readLessonText } from './markdown-parts';
import { readChecks } from './read-checks';
import { readOptions } from './read-options';
import { readYaml, strictMap, Text } from './yaml-text';

export const LESSON_FILE = 'lesson.md';

const FrontMatter = v.optional(
  strictMap({
    open: v.optional(Text),
    options: v.optional(Text),
    environment: v.optional(v.record(v.string(), v.string('must be a text.'), "must be 'NAME: value' lines.")),
  }),
  {},
);

export function readLesson(id: string, folder: Folder, mistakes: Mistake[]): Lesson | undefined {
  const file = readFile(folder, { names: [LESSON_FILE], advice: "It holds the lesson's text." }, mistakes);
  if (file === undefined) return undefined;
  const { path } = file;
  const { frontMatter, ...text } = readLessonText(path, file.text, mistakes);
  const { starter, solution, variants } = readFileSets(folder, path, mistakes);

  const settings = readYaml({ path, text: frontMatter, linesBefore: 1 }, FrontMatter, mistakes);
  if (settings === undefined) return undefined;
  const { open, options = '', environment = {} } = settings.value;
  if (open !== undefined && !starter.has(open))
    mistakes.push(settings.mistakeAt(['open'], `There is no file '${open}' in the 'starter' folder.`));
  const solved = overlay(starter, solution);
  const commandLine = readOptions(options, solved, (message) =>
    mistakes.push(settings.mistakeAt(['options'], message)),
  );

  return {
    ...text,
    id,
    folder: folder.path.slice(0, -1),
    starter,
    solution,
    variants,
    openFile: open ?? firstFileToOpen(starter),
    commandLine,
    environment: Object.entries(environment),
    checks: readChecks(folder, { starter, solved, variants }, mistakes),
  };
}

function readFileSets(
  folder: Folder,
  path: string,
  mistakes: Mistake[],
): Pick<Lesson, 'starter' | 'solution' | 'variants'> {
  const folders = subfolders(folder);
  const required = (name: string, contents: string): Files => {
    const files = findNamed(folders, name)?.[1].files;
    if (!files) mistakes.push({ path, message: `The lesson has no '${name}' folder. It holds ${contents}.` });
    return files ?? new Map();
  };
  const starter = required('starter', 'the files that the learner begins with');
  const solution = required('solution', 'the files that the task changes, as they should end up');
  const conflict = findPathConflict([...overlay(starter, solution).keys()]);
  if (conflict) mistakes.push({ path, message: `The solution does not fit over the starter: ${conflict}` });
  const variantsFolder = findNamed(folders, 'variants')?.[1];
  const variants = [...(variantsFolder ? subfolders(variantsFolder) : [])];
  return { starter, solution, variants: new Map(variants.map(([name, { files }]) => [name, files])) };
}
