/** Reading a suite or resource file, in whichever format its extension says. */
import { decodeSource } from '../../syntax/decode';
import type { Language } from '../../syntax/languages';
import { type ImportLanguages, parse } from '../../syntax/parse';
import type { FileKind, SourceFile } from '../../syntax/tree';
import { splitExtension } from '../../text/paths';
import { decode } from '../../values/codecs/codecs';
import { PyError } from '../../values/errors';
import { describePyError } from '../../values/robot-view';
import { DataError } from '../errors';
import type { FileSystem } from '../host';
import type { ReportProblem } from '../model';
import { type CodeLine, codeInMarkdown, codeInRest } from './code-blocks';
import type { FileOrigin } from './file-context';

export type DataFile =
  | { readonly format: 'json'; readonly text: string }
  | { readonly format: 'tree'; readonly tree: SourceFile; readonly origin: FileOrigin };

interface Reading {
  readonly kind: FileKind;
  readonly languages: readonly Language[];
  readonly importLanguages?: ImportLanguages;
  readonly files: FileSystem;
  readonly report: ReportProblem;
}

const MAX_MEGABYTES = 50;

export function readDataFile(source: string, { files, report, ...options }: Reading): DataFile {
  const read = (path: string): string => readText(path, files, report);
  const parsed = (text: string, lines?: number[]): DataFile => {
    return { format: 'tree', tree: parse(text, { ...options, omitsBlanks: true }), origin: { source, lines } };
  };
  const parsedCode = (code: readonly CodeLine[]): DataFile =>
    parsed(
      code.map(({ text }) => text).join('\n'),
      code.map(({ line }) => line),
    );
  switch (splitExtension(source)[1].toLowerCase()) {
    case '.json':
    case '.rbt':
    case '.rsrc':
      return { format: 'json', text: read(source) };
    case '.rst':
    case '.rest':
      return parsedCode(codeInRest(source, read));
    case '.md':
    case '.markdown':
      return parsedCode(codeInMarkdown(read(source)));
    default:
      return parsed(read(source));
  }
}

/** UTF-16 can be read for certain, so it only gets a warning. A legacy code page would be a guess, and is refused. */
function readText(path: string, files: FileSystem, report: ReportProblem): string {
  if ((files.status(path)?.size ?? 0) > MAX_MEGABYTES * 1e6) {
    throw new DataError(`The file is larger than the limit of ${MAX_MEGABYTES} MB.`);
  }
  try {
    const bytes = files.read(path);
    const { text, encoding } = decodeSource(bytes);
    if (encoding === 'windows-1252') return decode(bytes);
    if (encoding !== 'utf-8') {
      const warning = `File '${path}' is saved as UTF-16. Robot Framework itself can read it only if it is saved as UTF-8.`;
      report({ level: 'WARN', text: warning, source: path });
    }
    return text;
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    throw new DataError(describePyError(error));
  }
}
