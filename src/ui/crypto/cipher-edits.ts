/** Puts a cipher text in a file. */
import { addSetting } from '../../language/additions';
import { readDocument } from '../../language/analysis/document';
import { isRobotData } from '../../language/file-kinds';
import type { Range, TextEdit } from '../../language/protocol';
import { SEPARATOR } from '../../language/ranges';
import type { FileContent, Project } from '../../project/project';
import { unescapeCell } from '../../syntax/escapes';
import { importCells } from './project-keys';

export interface EditTarget {
  readonly path: string;
  readonly range: Range;
  /** Empty where there is only a cursor. */
  readonly selected: string;
}

const IMPORT = /^(?![ \t]*#).*(?: {2}|\t|\| )CryptoLibrary\b/m;

/** The value that the selected text stands for. */
export function selectedValue({ path, selected }: EditTarget): string {
  return isRobotData(path) ? unescapeCell(selected.trim()) : selected.trim();
}

/** Whether the file could import the library, and neither it nor a resource file does yet. */
export function lacksImport({ files }: Project, { path }: EditTarget): boolean {
  const imports = ([other, content]: [string, FileContent]): boolean =>
    (other === path || /\.resource$/i.test(other)) && typeof content === 'string' && IMPORT.test(content);
  return isRobotData(path) && ![...files].some(imports);
}

/** The spaces at the ends of the selection separate cells, so they stay. `keyFolder` asks for the import too. */
export function insertionEdits(
  project: Project,
  { path, range, selected }: EditTarget,
  cipherText: string,
  keyFolder: string | undefined,
): TextEdit[] {
  const insertion = { range, text: selected.replace(selected.trim(), () => cipherText) };
  const text = project.files.get(path);
  if (keyFolder === undefined || typeof text !== 'string') return [insertion];
  const cells = importCells(project, keyFolder, path).join(SEPARATOR);
  const setting = addSetting(readDocument(path, text), 'Library', cells);
  const { line } = setting.range.start;
  // Edits must not overlap, and a selection over several lines may hold the import's place.
  return line >= range.start.line && line < range.end.line ? [insertion] : [insertion, setting];
}
