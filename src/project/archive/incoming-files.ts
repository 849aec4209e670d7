/** Turns what a zip, a folder or a picker offers into files that a project can hold. */
import type { SourceEncoding } from '../../syntax/decode';
import { baseName } from '../../text/paths';
import { listItems, plural } from '../../text/wording';
import { readSavedFile } from '../file-content';
import { findPathProblem, foldersAbove, tidyPath } from '../file-paths';
import type { FileContent } from '../project';
import { checkProjectSize } from '../project-limits';

export interface IncomingFile {
  /** As its source spells it. A folder's ends with a slash. */
  readonly path: string;
  readonly size: number;
  /** Gives no more than `size` bytes. */
  readonly read: () => Promise<Uint8Array>;
}

export interface GatheredFiles {
  readonly files: Map<string, FileContent>;
  readonly emptyFolders: readonly string[];
  /** The folder that was around everything, and has been taken away. */
  readonly folderName?: string;
  /** Sentences on what was converted or left out. */
  readonly remarks: readonly string[];
}

const TOOL_FOLDERS = new Set(['.git', '.hg', '.svn', '.venv', '.tox', 'node_modules']);
const CLUTTER = /^(__MACOSX|__pycache__|\.DS_Store|Thumbs\.db|desktop\.ini|\._.*)$/i;

/** Whether a file or folder of this name belongs to a tool or to the system, and not to the project. */
export function isLeftOut(name: string): boolean {
  return TOOL_FOLDERS.has(name) || CLUTTER.test(name);
}

/** Reads nothing until the limits are known to hold. Throws a DataError past them. */
export async function gatherFiles(
  incoming: readonly IncomingFile[],
  { unwrap }: { readonly unwrap: boolean },
): Promise<GatheredFiles> {
  const { entries, emptyFolders, remarks } = chooseEntries(incoming);
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  checkProjectSize(entries.length + emptyFolders.length, size);
  const wrapper = unwrap ? commonFolder([...entries.map(({ path }) => path), ...emptyFolders]) : '';
  const inside = (path: string): string => (wrapper === '' ? path : path.slice(wrapper.length + 1));

  const files = new Map<string, FileContent>();
  const converted = new Map<string, SourceEncoding>();
  for (const entry of entries) {
    const path = inside(entry.path);
    const { content, convertedFrom } = readSavedFile(path, await entry.read());
    files.set(path, content);
    if (convertedFrom) converted.set(path, convertedFrom);
  }
  return {
    files,
    emptyFolders: emptyFolders.map(inside),
    folderName: wrapper === '' ? undefined : baseName(wrapper),
    remarks: [...remarks, ...describeConversions(converted)],
  };
}

/** `converted` has the encoding of each file that was not in UTF-8. */
export function describeConversions(converted: ReadonlyMap<string, SourceEncoding>): string[] {
  const paths = [...converted.keys()];
  const isGuess = (path: string): boolean => converted.get(path) === 'windows-1252';
  const fromUtf16 = paths.filter((path) => !isGuess(path));
  return [
    ...remark('Converted from UTF-16 to UTF-8', fromUtf16),
    ...remark('Not UTF-8, so read as Windows-1252 (check the accented letters)', paths.filter(isGuess)),
  ];
}

interface Choice {
  readonly entries: readonly IncomingFile[];
  readonly emptyFolders: readonly string[];
  readonly remarks: readonly string[];
}

function chooseEntries(incoming: readonly IncomingFile[]): Choice {
  const entries = new Map<string, IncomingFile>();
  const named = new Set<string>();
  const occupied = new Set<string>();
  const tools = new Set<string>();
  const unusable: string[] = [];
  const repeated: string[] = [];
  for (const entry of incoming) {
    const isFolder = /[/\\]$/.test(entry.path);
    const path = tidyPath(isFolder ? entry.path.slice(0, -1) : entry.path);
    if (isFolder && (path === '' || path === '.')) continue;
    const leftOut = path.split('/').find(isLeftOut);
    if (leftOut !== undefined) {
      if (TOOL_FOLDERS.has(leftOut)) tools.add(leftOut);
    } else if (findPathProblem(path)) {
      unusable.push(entry.path);
    } else if (isTaken(path, isFolder)) {
      repeated.push(path);
    } else {
      if (isFolder) named.add(path);
      else entries.set(path, { ...entry, path });
      for (const folder of foldersAbove(path)) occupied.add(folder);
    }
  }

  function isTaken(path: string, isFolder: boolean): boolean {
    if ([...foldersAbove(path), path].some((other) => entries.has(other))) return true;
    return !isFolder && (occupied.has(path) || named.has(path));
  }

  return {
    entries: [...entries.values()],
    emptyFolders: [...named].filter((folder) => !occupied.has(folder)),
    remarks: [
      ...remark('Left out, as the path leads outside the project or cannot be used', unusable),
      ...remark('Left out, as something else has the same path', repeated),
      ...remark('Left out, as it belongs to another tool', [...tools]),
    ],
  };
}

/** The outermost folder, if it is around everything. Folders inside it are the project's own: they name its suites. */
function commonFolder(paths: readonly string[]): string {
  const [outermost = ''] = foldersAbove(paths[0] ?? '');
  return paths.every((path) => path.startsWith(`${outermost}/`)) ? outermost : '';
}

const MAX_LISTED = 5;
const MAX_LISTED_LENGTH = 100;

function remark(what: string, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const listed = paths.slice(0, MAX_LISTED).map((path) => path.slice(0, MAX_LISTED_LENGTH));
  const more = paths.length - listed.length;
  return [`${what}: ${listItems(listed)}${more > 0 ? `, and ${more} other${plural(more)}` : ''}.`];
}
