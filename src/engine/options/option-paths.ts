/** The parts of option values whose meaning depends on what is on the disk. */
import { decodeSource } from '../../syntax/decode';
import { matchesGlob } from '../../text/glob';
import { compareText } from '../../text/normalize';
import { joinPath, resolvePath } from '../../text/paths';
import { PyError } from '../../values/errors';
import type { Host } from '../host';
import { rejectValue } from './option';

export type Disk = Pick<Host, 'files' | 'workingDirectory'>;

function exists(path: string, { files, workingDirectory }: Disk): boolean {
  return files.status(resolvePath(workingDirectory, path)) !== undefined;
}

/** The existing paths that match a shell pattern, sorted, or else the pattern itself. */
export function expandPathPattern(pattern: string, disk: Disk): string[] {
  if (!/[*?[]/.test(pattern)) return [pattern];
  let paths = [pattern.startsWith('/') ? '/' : ''];
  for (const part of pattern.split('/').filter(Boolean)) {
    paths = paths.flatMap((parent) => namesMatching(part, parent, disk).map((name) => joinPath(parent, name)));
  }
  return paths.length > 0 ? paths.sort(compareText) : [pattern];
}

function namesMatching(part: string, parent: string, disk: Disk): string[] {
  if (!/[*?[]/.test(part)) return exists(joinPath(parent, part), disk) ? [part] : [];
  const directory = resolvePath(disk.workingDirectory, parent);
  if (disk.files.status(directory)?.kind !== 'directory') return [];
  const visible = (name: string): boolean => part.startsWith('.') || !name.startsWith('.');
  return disk.files.list(directory).filter((name) => visible(name) && matchesGlob(name, part));
}

/** The absolute directories that the values of `--pythonpath` stand for. */
export function resolvePythonPath(values: readonly string[], disk: Disk): string[] {
  return values
    .flatMap((value) => (value.includes(';') ? value.split(';') : value.split(/(?<!(?:^|:)[A-Za-z](?=:[\\/])):/)))
    .filter(Boolean)
    .flatMap((pattern) => expandPathPattern(pattern, disk))
    .map((path) => resolvePath(disk.workingDirectory, path));
}

/** Splits `name:a:b` or `name;a;b`. A name that is an existing path is made absolute. */
export function splitNameAndArguments(text: string, disk: Disk): { name: string; args: string[] } {
  const start = /^[A-Za-z]:[\\/]/.test(text) ? 2 : 0;
  const found = exists(text, disk) ? -1 : text.slice(start).search(/[:;]/);
  const end = found < 0 ? text.length : start + found;
  const name = text.slice(0, end);
  return {
    name: exists(name, disk) ? resolvePath(disk.workingDirectory, name) : name,
    args: found < 0 ? [] : text.slice(end + 1).split(text.charAt(end)),
  };
}

/** The value of `--doc`: the content of the file that it names, or else itself. */
export function readDocOption(value: string, { files, workingDirectory }: Disk): string {
  const path = resolvePath(workingDirectory, value);
  if (value !== value.trim() || files.status(path)?.kind !== 'file') return value;
  const fail = (reason: string): never => rejectValue('doc', `Reading documentation from '${value}' failed: ${reason}`);
  try {
    const { text, encoding } = decodeSource(files.read(path));
    return encoding === 'windows-1252' ? fail('The file must be saved as UTF-8.') : text.replace(/\r\n?/g, '\n');
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return fail(error.message);
  }
}

/** A value of `--metadata`, whose second part may name a file as `--doc` does. */
export function readMetadataOption(text: string, disk: Disk): [name: string, value: string] {
  const [name = '', ...rest] = text.split(':');
  return [name, readDocOption(rest.join(':'), disk)];
}

/** The directories in `PYTHONPATH`. */
export function pathFromEnvironment({
  environment,
  workingDirectory,
}: Pick<Host, 'environment' | 'workingDirectory'>): string[] {
  const entries = environment.get('PYTHONPATH')?.split(':') ?? [];
  return entries.filter(Boolean).map((entry) => resolvePath(workingDirectory, entry));
}

/** Where imports are looked for: the directories of `--pythonpath`, and then those in `PYTHONPATH`. */
export function importSearchPath(pythonPath: readonly string[], disk: Disk & Pick<Host, 'environment'>): string[] {
  return [...resolvePythonPath(pythonPath, disk), ...pathFromEnvironment(disk)];
}
