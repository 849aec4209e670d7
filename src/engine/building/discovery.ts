/** Finds the files and directories that make up a run, without reading them. */
import { matchesGlob } from '../../text/glob';
import { compareText } from '../../text/normalize';
import { baseName, joinPath, normalizePath, resolvePath, splitExtension } from '../../text/paths';
import { listItems } from '../../text/wording';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { ReportProblem } from '../model';
import type { Disk } from '../options/option-paths';

export interface SuiteFile {
  readonly kind: 'file';
  readonly path: string;
}

export interface SuiteDirectory {
  readonly kind: 'directory';
  /** Absent when several paths are run together. */
  readonly path: string | undefined;
  readonly initFile: string | undefined;
  readonly children: readonly SuiteSource[];
}

export type SuiteSource = SuiteFile | SuiteDirectory;

export interface FileSelection {
  /** In lower case, with the leading dot. */
  readonly extensions: readonly string[];
  /** Values of `--parseinclude`. */
  readonly patterns: readonly string[];
}

export function discoverSources(
  written: readonly string[],
  selection: FileSelection,
  disk: Disk,
  report: ReportProblem,
): SuiteSource {
  const kindOf = (path: string): string | undefined => disk.files.status(path)?.kind;
  const patternExtensions = selection.patterns.map((pattern) => splitExtension(pattern)[1].toLowerCase());
  const extensions = [...selection.extensions, ...patternExtensions.filter(Boolean)];
  const matchers = selection.patterns.map((pattern) => pathMatcher(pattern, disk));

  function isInitFile(path: string): boolean {
    const name = baseName(path).toLowerCase();
    const isNamedSo =
      /^__init__(\.robot)?\.[^.]+$/.test(name) || extensions.some((extension) => name === `__init__${extension}`);
    return isNamedSo && hasSuiteExtension(name) && kindOf(path) === 'file';
  }

  function hasSuiteExtension(path: string): boolean {
    return extensions.some((extension) => path.toLowerCase().endsWith(extension));
  }

  function isIncluded(path: string): boolean {
    if (/^[._]/.test(baseName(path))) return false;
    const kind = kindOf(path);
    if (kind === 'directory') return baseName(path) !== 'CVS';
    return kind === 'file' && hasSuiteExtension(path) && (matchers.length === 0 || matchers.some((test) => test(path)));
  }

  function discover(path: string): SuiteSource {
    if (kindOf(path) !== 'directory') return { kind: 'file', path };
    const entries = listDirectory(path, disk);
    const [initFile, ...others] = entries.filter(isInitFile);
    for (const other of others) report({ level: 'ERROR', text: `Ignoring second test suite init file '${other}'.` });
    return { kind: 'directory', path, initFile, children: entries.filter(isIncluded).map(discover) };
  }

  const paths = written.map((path) => resolvePath(disk.workingDirectory, path));
  const missing = paths.filter((path) => kindOf(path) === undefined);
  if (missing.length > 0) {
    throw new DataError(`Parsing ${listItems(missing)} failed: File or directory to execute does not exist.`);
  }
  if (paths[0] === undefined) throw new DataError('One or more source paths required.');
  if (paths.length === 1) return discover(paths[0]);
  const [initFile, second] = paths.filter(isInitFile);
  if (second !== undefined) throw new DataError('Multiple init files not allowed.');
  const children = paths.filter((path) => path !== initFile).map(discover);
  return { kind: 'directory', path: undefined, initFile, children };
}

function listDirectory(directory: string, { files }: Disk): string[] {
  try {
    return files
      .list(directory)
      .sort((first, second) => compareText(first.toLowerCase(), second.toLowerCase()) || compareText(first, second))
      .map((name) => joinPath(directory, name));
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    throw new DataError(`Reading directory '${directory}' failed: ${error.typeName}: ${error.message}`);
  }
}

/** A pattern is a file name anywhere, a path, or a directory with all that is below it. */
function pathMatcher(written: string, { files, workingDirectory }: Disk): (path: string) => boolean {
  const pattern = normalizePath(written.replaceAll('\\', '/'));
  const absolute = resolvePath(workingDirectory, pattern);
  const kind = files.status(absolute)?.kind;
  if (kind === undefined && pattern.includes('.') && !pattern.includes('/')) {
    return (path) => matchesGlob(baseName(path).toLowerCase(), pattern.toLowerCase());
  }
  const isDirectory = kind === 'directory' || !baseName(absolute).includes('.');
  const parts = (isDirectory ? joinPath(absolute, '**') : absolute).toLowerCase().split('/');
  return (path) => matchesParts(path.toLowerCase().split('/'), parts);
}

/** A part with `**` takes one name or more; any other part takes exactly one. */
function matchesParts(names: readonly string[], parts: readonly string[]): boolean {
  let reached = new Set([0]);
  for (const part of parts) {
    const next = new Set<number>();
    for (const start of reached) {
      const furthest = part.includes('**') ? names.length : Math.min(start + 1, names.length);
      for (let end = start + 1; end <= furthest; end++) {
        const taken = names.slice(start, end).join('/');
        if (taken === part || matchesGlob(taken, part)) next.add(end);
      }
    }
    reached = next;
  }
  return reached.has(names.length);
}
