/** What `robopad libdoc` prints for `list`, `show` and `version`, laid out as Robot Framework's Libdoc does. */
import { DataError } from '../../engine/errors';
import { matchesName } from '../../text/glob';
import { docWithExample, introductionOf } from '../markup/formatter';
import type { KeywordDoc, LibraryDoc } from '../model';
import { signatureText } from '../signatures';

type ConsoleCommand = (library: LibraryDoc, words: readonly string[]) => string[];

const WIDTH = 78;

/** Each gives the lines to print. */
export const CONSOLE_COMMANDS: ReadonlyMap<string, ConsoleCommand> = new Map<string, ConsoleCommand>([
  ['list', list],
  ['show', show],
  ['version', version],
]);

function matchesAny(name: string, patterns: readonly string[]): boolean {
  return patterns.length === 0 || patterns.some((pattern) => matchesName(name, pattern));
}

function list({ keywords }: LibraryDoc, parts: readonly string[]): string[] {
  const patterns = parts.map((part) => `*${part}*`);
  return keywords.map(({ name }) => name).filter((name) => matchesAny(name, patterns));
}

function version(library: LibraryDoc, words: readonly string[]): string[] {
  if (words.length > 0) throw new DataError("Command 'version' does not take arguments.");
  return [library.version || 'N/A'];
}

function show(library: LibraryDoc, patterns: readonly string[]): string[] {
  const keywords = library.keywords.filter(({ name }) => matchesAny(name, patterns));
  return [
    ...(matchesAny('intro', patterns) ? showIntroduction(library) : []),
    ...keywords.flatMap((keyword) => [...heading(keyword.name, '-'), ...showKeyword(keyword)]),
  ];
}

function showIntroduction(library: LibraryDoc): string[] {
  const { name, type, scope, inits } = library;
  return [
    ...heading(name, '='),
    ...(library.version ? wrap(`Version:  ${library.version}`, 10) : []),
    ...(type === 'LIBRARY' ? [`Scope:    ${scope}`] : []),
    ...showText(introductionOf(library)),
    ...(inits.length > 0 ? [...heading('Importing', '-'), ...inits.flatMap(showKeyword)] : []),
  ];
}

function showKeyword(keyword: KeywordDoc): string[] {
  return [...wrap(`Arguments:  [${signatureText(keyword)}]`, 12), ...showText(docWithExample(keyword))];
}

function heading(title: string, underline: string): string[] {
  return [title, underline.repeat([...title].length)];
}

function showText(text: string): string[] {
  return text === '' ? [''] : ['', ...text.split('\n').flatMap((line) => wrap(line, 0)), ''];
}

/** Breaks between words only, so an address stays whole. */
function wrap(text: string, indent: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of text.trimEnd().match(/\s*\S+/g) ?? []) {
    if (line === '' || line.length + piece.length <= WIDTH) line += piece;
    else {
      lines.push(line);
      line = ' '.repeat(indent) + piece.trimStart();
    }
  }
  return [...lines, line];
}
