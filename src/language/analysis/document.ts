/** What can be known of one file without looking at any other. It lasts until the file's text changes. */

import { resourceFromTree } from '../../engine/building/from-tree';
import { type KeywordOwner, resourceOwner } from '../../engine/keywords/owner';
import type { Problem } from '../../engine/model';
import { findSetting } from '../../syntax/definitions';
import { findLanguage, type Language } from '../../syntax/languages';
import { type ImportLanguages, parse } from '../../syntax/parse';
import type { Token } from '../../syntax/tokens';
import type { Definition, Section, SourceFile } from '../../syntax/tree';
import { settingsOf } from '../../syntax/walk';
import { cachedByIdentity } from '../../text/cache';
import { fileKindOf } from '../file-kinds';
import type { Position, Range } from '../protocol';
import { listRows, type Row, unitsOf } from './rows';

export interface LanguageSources {
  /** The values of `--language`. */
  readonly languageNames: readonly string[];
  /** What a language file of the project's own holds. It gives the same list until that changes. */
  readonly readLanguages: ImportLanguages;
}

export interface Document {
  readonly path: string;
  readonly text: string;
  readonly lineEnd: string;
  readonly tree: SourceFile;
  /** Besides English: the run's, and those that the file switches on. */
  readonly languages: readonly Language[];
  /** What `readLanguages` gave when the file was parsed. */
  readonly languageFiles: ReadonlyMap<string, readonly Language[] | undefined>;
  readonly rows: readonly Row[];
  /** Its keywords, under the name that they have when the file is imported. */
  readonly owner: KeywordOwner;
  /** What the engine says when it builds those keywords. */
  readonly keywordProblems: readonly Problem[];
}

const BUILT_IN_ONLY: LanguageSources = { languageNames: [], readLanguages: () => undefined };

export function readDocument(path: string, text: string, sources = BUILT_IN_ONLY): Document {
  const languageFiles = new Map<string, readonly Language[] | undefined>();
  const importLanguages: ImportLanguages = (name) => languageFiles.set(name, sources.readLanguages(name)).get(name);
  const given = givenLanguages(sources.languageNames, importLanguages);
  const tree = parse(text, { kind: fileKindOf(path), languages: given, importLanguages, omitsBlanks: true });
  const keywordProblems: Problem[] = [];
  // Lookup needs only the keywords' headings, and a fatal problem elsewhere must not hide them.
  const sections = tree.sections.flatMap((section): Section[] => {
    if (section.kind === 'keywords') return [{ ...section, body: section.body.map((unit) => ({ ...unit, body: [] })) }];
    return section.kind === 'settings' ? [section] : [];
  });
  const resource = resourceFromTree({ ...tree, sections, problems: [] }, { source: path }, (problem) => {
    keywordProblems.push(problem);
  });
  return {
    path,
    text,
    lineEnd: lineEndOf(text),
    tree,
    languages: [...given, ...tree.languages],
    languageFiles,
    rows: listRows(tree),
    owner: resourceOwner(resource),
    keywordProblems,
  };
}

/** A name that leads to no language is passed over: a run reports it. */
export function givenLanguages(names: readonly string[], importLanguages: ImportLanguages): Language[] {
  return names.flatMap((name) => findLanguage(name) ?? importLanguages(name) ?? []);
}

export function hasCurrentLanguages({ languageFiles }: Document, sources: LanguageSources): boolean {
  return [...languageFiles].every(([name, languages]) => sources.readLanguages(name) === languages);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export const linesOf: (document: Document) => readonly string[] = cachedByIdentity(({ text }) =>
  text.split(/\r\n?|\n/),
);

export function lineAt(document: Document, line: number): string {
  return linesOf(document)[line - 1] ?? '';
}

export function endOfLine(document: Document, line: number): Position {
  return { line, column: lineAt(document, line).length + 1 };
}

export function indentationAt(document: Document, line: number): string {
  return /^\s*/.exec(lineAt(document, line))?.[0] ?? '';
}

/** Without the indentation of the first line. */
export function rangeOfLines(document: Document, first: number, last = first): Range {
  return { start: { line: first, column: indentationAt(document, first).length + 1 }, end: endOfLine(document, last) };
}

const rowsByLine = cachedByIdentity(
  ({ rows }: Document) => new Map(rows.toReversed().map((row) => [row.statement.line, row])),
);

/** The outermost row that starts on a line. */
export function rowAt(document: Document, line: number): Row | undefined {
  return rowsByLine(document).get(line);
}

const unitsByLine = cachedByIdentity(({ tree }: Document) => {
  const units = new Map<number, Definition>();
  for (const unit of unitsOf(tree)) for (let line = unit.line; line <= unit.endLine; line++) units.set(line, unit);
  return units;
});

export function unitAt(document: Document, line: number): Definition | undefined {
  return unitsByLine(document).get(line);
}

const fileTemplateOf = cachedByIdentity(({ tree }: Document) => findSetting(settingsOf(tree), 'Test Template') ?? null);

/** The cell that names a test's template. It may be `NONE`. */
export function templateOf(document: Document, test: Definition | undefined): Token | undefined {
  return (findSetting(test?.settings ?? [], 'Template') ?? fileTemplateOf(document))?.values[0];
}
