import { bundledFiles } from '../bundled-files';
import { filesUnder } from '../course/course';
import { firstFileToOpen, type Project } from '../project';
import { CATALOG, type ExampleEntry } from './catalog';

export interface Example extends ExampleEntry {
  readonly group: string;
  readonly project: Project;
}

const FILES = bundledFiles(
  import.meta.glob<string>('./**/*', { base: './gallery', query: '?raw', import: 'default', eager: true }),
);

export const EXAMPLES: readonly Example[] = Object.entries(CATALOG).flatMap(([group, entries]) =>
  entries.map((entry) => ({ ...entry, group, project: projectOf(entry) })),
);

function projectOf({ id, title, commandLine = [] }: ExampleEntry): Project {
  const files = filesUnder(FILES, id);
  return { name: title, files, openFile: firstFileToOpen(files), runSettings: { commandLine, environment: [] } };
}
