import type { FileKind } from '../syntax/tree';
import { baseName } from '../text/paths';

export function isRobotData(path: string): boolean {
  return /\.(robot|resource|tsv)$/i.test(path);
}

export function isCode(path: string): boolean {
  return /\.(py|[jt]s)$/i.test(path);
}

/** Whether the name in an import is that of a file or a package's folder, and not that of a module. */
export function isCodePath(name: string): boolean {
  return isCode(name) || name.endsWith('/');
}

/** A `.robot` file may be imported as a resource too, but every valid resource file is also a valid suite file. */
export function fileKindOf(path: string): FileKind {
  if (/^__init__\./i.test(baseName(path))) return 'init';
  return /\.resource$/i.test(path) ? 'resource' : 'suite';
}

export function isHtmlSuite(text: string): boolean {
  return (
    /<table\b/i.test(text) && /<t[hd]\b[^<>]*>\s*(test case|setting|keyword)s?\s*</i.test(text) && !/^\*/m.test(text)
  );
}
