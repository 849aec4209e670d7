/** The key pairs of a project. Each is known by its folder, which is empty for the project's top folder. */
import { pathFrom } from '../../language/relative-path';
import {
  DEFAULT_KEY_FOLDER,
  KEY_FILES,
  PASSWORD_HASH_FILE,
  PASSWORD_VARIABLE,
  PUBLIC_KEY_FILE,
} from '../../libraries/crypto/key-files';
import type { KeyFile } from '../../libraries/crypto/keys';
import { findPathConflict, findPathProblem, sortPaths, tidyPath } from '../../project/file-paths';
import type { Project } from '../../project/project';
import { decodeSource } from '../../syntax/decode';
import { writeCell } from '../../syntax/escapes';
import { baseName, directoryName, joinPath } from '../../text/paths';

export function keyFolders({ files }: Project): string[] {
  return sortPaths([...files.keys()].filter((path) => baseName(path) === PUBLIC_KEY_FILE)).map(directoryName);
}

export function publicKeyIn({ files }: Project, folder: string): KeyFile {
  const path = joinPath(folder, PUBLIC_KEY_FILE);
  const content = files.get(path) ?? '';
  return { path, text: typeof content === 'string' ? content : decodeSource(content).text };
}

export function tidyFolder(written: string): string {
  return directoryName(tidyPath(joinPath(written.trim(), PUBLIC_KEY_FILE)));
}

/** Why a new key pair cannot go in a tidy folder, if it cannot. */
export function findFolderProblem({ files }: Project, folder: string): string | undefined {
  const paths = KEY_FILES.map((name) => joinPath(folder, name));
  if (paths.some((path) => files.has(path))) {
    return 'This folder already has a key. Choose another, so that what was encrypted for it is not lost.';
  }
  return paths.map(findPathProblem).find(Boolean) ?? findPathConflict([...files.keys(), ...paths]);
}

export function suggestFolder(project: Project): string {
  const taken = new Set([...project.files.keys()].map((path) => path.split('/')[0]));
  let folder = DEFAULT_KEY_FOLDER;
  for (let number = 2; taken.has(folder); number++) folder = `${DEFAULT_KEY_FOLDER}-${number}`;
  return folder;
}

/** Each key pair has a variable of its own, so that a second password does not replace the first. */
export function passwordVariableOf(folder: string): string {
  if (folder === DEFAULT_KEY_FOLDER || folder === '') return PASSWORD_VARIABLE;
  return `${PASSWORD_VARIABLE}_${folder.toUpperCase().replace(/[^\p{L}\p{N}]+/gu, '_')}`;
}

/** With `password`, the project's runs get it as an environment variable. */
export function withKeyPair(
  project: Project,
  folder: string,
  texts: ReadonlyMap<string, string>,
  password: string | undefined,
): Project {
  const added = Array.from(texts, ([name, text]) => [joinPath(folder, name), text] as const);
  const environment = new Map(project.runSettings.environment);
  if (password !== undefined) environment.set(passwordVariableOf(folder), password);
  return {
    ...project,
    files: new Map([...project.files, ...added]),
    runSettings: { ...project.runSettings, environment: [...environment] },
  };
}

/** What follows `Library` in the file at `path`, to use this key pair. */
export function importCells({ files }: Project, folder: string, path: string): string[] {
  const relative = directoryName(pathFrom(path, joinPath(folder, PUBLIC_KEY_FILE)));
  return [
    'CryptoLibrary',
    ...(files.has(joinPath(folder, PASSWORD_HASH_FILE)) ? [] : [`password=%{${passwordVariableOf(folder)}}`]),
    `key_path=\${CURDIR}${relative === '' ? '' : `/${writeCell(relative)}`}`,
    'variable_decryption=True',
  ];
}
