/** The four forms of link of Robot Framework's official playground. */
import { DataError } from '../../../engine/errors';
import { tidyPath } from '../../file-paths';
import type { PlaygroundForm } from '../address';
import { type Download, rawGitHubAddress, toWebAddress } from '../download';
import type { LinkedProject } from '../linked-files';
import { readCodeProject } from './code-project';
import { readConfigFolder, readExample } from './config-folder';
import { type PlaygroundProject, toLinkedProject } from './playground-project';

export interface Web {
  /** What relative addresses start from. */
  readonly page: string;
  readonly download: Download;
}

const READERS: Record<PlaygroundForm, (value: string, web: Web) => Promise<PlaygroundProject>> = {
  async codeProject(packed, { download }) {
    const project = readCodeProject(packed);
    return project.derivedProject ? completeFromExample(project, download) : project;
  },
  'code-gh-url'(address, { download }) {
    const folder = rawGitHubAddress(toWebAddress(address));
    if (folder) return readConfigFolder(folder, download);
    throw new DataError(`'${address}' is not of the form https://github.com/USER/REPO/tree/BRANCH/PATH.`);
  },
  example: (name, { download }) => readExample(name, download),
  'code-url'(address, { page, download }) {
    if (address.trim() === '') throw new DataError('It is cut off: it names no folder.');
    const folder = toWebAddress(address, page);
    return readConfigFolder(rawGitHubAddress(folder) ?? folder, download);
  },
};

/** Throws a DataError that says what is wrong with the link. */
export async function readPlaygroundLink(form: PlaygroundForm, value: string, web: Web): Promise<LinkedProject> {
  return toLinkedProject(await READERS[form](value, web));
}

/** Without the example, the changed files are still worth showing. */
async function completeFromExample(changes: PlaygroundProject, download: Download): Promise<PlaygroundProject> {
  try {
    return overlay(await readExample(changes.name, download), changes);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const remark = `Only the files that were changed in the official example '${changes.name}' are here.`;
    return { ...changes, remarks: [`${remark} ${error.message}`] };
  }
}

function overlay(example: PlaygroundProject, changes: PlaygroundProject): PlaygroundProject {
  const files = new Map([...example.files, ...changes.files].map((file) => [tidyPath(file.fileName), file]));
  return {
    ...example,
    files: [...files.values()],
    description: changes.description || example.description,
    robotVersion: changes.robotVersion || example.robotVersion,
    robotArgs: Object.keys(changes.robotArgs).length > 0 ? changes.robotArgs : example.robotArgs,
    requirements: changes.requirements.length > 0 ? changes.requirements : example.requirements,
  };
}
