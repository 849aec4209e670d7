/**
 * A project as text for an address. Its fields are the name, the open file's number (from 1, or 0 for none), the number
 * of option words, the words, and then each file's path and content. An empty folder is an empty file whose path ends
 * with a slash.
 */
import { withFolders } from '../folders';
import type { FileContent, Project } from '../project';
import { seal, unseal } from './envelope';
import { notAProject, readFields, writeFields } from './fields';
import { LIMITS, pastLimit } from './limits';
import { checkPaths, type LinkedFile, toProjectFiles } from './linked-files';

/** Leaves the environment variables out. Throws a DataError for a project past the limits. */
export function packProject({
  name,
  files,
  emptyFolders = [],
  openFile,
  runSettings: { commandLine },
}: Project): string {
  const entries = [...files, ...emptyFolders.map((folder): LinkedFile => [`${folder}/`, ''])];
  if (entries.length > LIMITS.files) throw pastLimit(LIMITS.files, 'files');
  if (commandLine.length > LIMITS.optionWords) throw pastLimit(LIMITS.optionWords, 'words of options');
  const openNumber = openFile === undefined ? 0 : [...files.keys()].indexOf(openFile) + 1;
  return seal(writeFields([name, `${openNumber}`, `${commandLine.length}`, ...commandLine, ...entries.flat()]));
}

/** Throws a DataError that says what is wrong with the link. */
export function unpackProject(packed: string): Project {
  const fields = readFields(unseal(packed));
  const next = (): FileContent => {
    const field = fields.next();
    if (field.done) throw notAProject();
    return field.value;
  };
  const name = asText(next());
  const openNumber = asCount(next());
  const wordCount = asCount(next());
  if (wordCount > LIMITS.optionWords) throw pastLimit(LIMITS.optionWords, 'words of options');
  const commandLine = Array.from({ length: wordCount }, () => asText(next()));
  const entries: LinkedFile[] = [];
  for (const path of fields) {
    if (entries.push([asText(path), next()]) > LIMITS.files) throw pastLimit(LIMITS.files, 'files');
  }
  const files = toProjectFiles(entries.filter(([path]) => !path.endsWith('/')));
  const openFile = [...files.keys()][openNumber - 1];
  const project = { name, files, openFile, runSettings: { commandLine, environment: [] } };
  const folders = entries.filter(([path]) => path.endsWith('/')).map(([path]) => path.slice(0, -1));
  return folders.length === 0 ? project : withFolders(project, checkPaths(folders));
}

function asText(field: FileContent): string {
  if (typeof field !== 'string') throw notAProject();
  return field;
}

function asCount(field: FileContent): number {
  if (!/^\d+$/.test(asText(field))) throw notAProject();
  return Number(field);
}
