/** Text to tree. Any text gives a tree: what is wrong with it is recorded there, and nothing is thrown. */
import { findSetting, readDefinitions } from './definitions';
import { ENGLISH, findLanguage, isLanguageNamed, type Language } from './languages';
import { isSectionHeader, readSectionHeader, type SectionHeader } from './section-headers';
import { readFileSetting } from './settings';
import { readVariableRow } from './statements';
import { type TokenizeOptions, tokenize } from './tokenize';
import { type Row, setType, textsOf } from './tokens';
import type { FileKind, FileProblem, Section, SourceFile } from './tree';

export interface ParseOptions extends TokenizeOptions {
  /** `suite` by default. */
  readonly kind?: FileKind;
  /** Active besides English and those that the file switches on. */
  readonly languages?: readonly Language[];
  readonly importLanguages?: ImportLanguages;
}

/** The languages in a user's own module or file, if a `Language:` line names one. */
export type ImportLanguages = (name: string) => readonly Language[] | undefined;

export function parse(text: string, options: ParseOptions = {}): SourceFile {
  const { kind = 'suite', languages = [] } = options;
  const { tokens, rows } = tokenize(text, options);
  const { preamble, groups } = groupBySection(rows);
  const config = readPreamble(preamble, options);
  const active = [...new Set([ENGLISH, ...languages, ...config.languages])];
  const headed = groups.map((group) => ({ ...readSectionHeader(group.header, kind, active), rows: group.rows }));
  const sections = readSections(headed, kind, active);
  const problems = [
    ...config.problems,
    ...headed.flatMap(({ problem }) => problem ?? []),
    ...sections.flatMap(settingProblems),
  ].sort((first, second) => first.token.offset - second.token.offset);
  return { kind, tokens, sections, languages: config.languages, problems };
}

function groupBySection(rows: readonly Row[]): { preamble: Row[]; groups: { header: Row; rows: Row[] }[] } {
  const preamble: Row[] = [];
  const groups: { header: Row; rows: Row[] }[] = [];
  for (const row of rows) {
    if (isSectionHeader(row)) groups.push({ header: row, rows: [] });
    else (groups.at(-1)?.rows ?? preamble).push(row);
  }
  return { preamble, groups };
}

/** What comes before the first section is a comment, except for `Language:` lines. */
function readPreamble(rows: readonly Row[], options: ParseOptions): { languages: Language[]; problems: FileProblem[] } {
  const languages = new Set<Language>();
  const problems: FileProblem[] = [];
  for (const row of rows) {
    const name = /^language:(.*)/is.exec(textsOf(row).join(' '))?.[1]?.trim();
    if (name === undefined) {
      setType(row, 'comment');
      continue;
    }
    const known = findLanguage(name) ?? options.languages?.find((language) => isLanguageNamed(language, name));
    const found = known ? [known] : options.importLanguages?.(name);
    setType(row, found ? 'config' : 'error');
    if (found) {
      for (const language of found) languages.add(language);
    } else {
      const message = `Invalid language configuration: Language '${name}' not found nor importable as a language module.`;
      for (const token of row) problems.push({ severity: 'error', message, token });
    }
  }
  return { languages: [...languages], problems };
}

function readSections(
  headed: readonly (SectionHeader & { readonly rows: readonly Row[] })[],
  owner: FileKind,
  languages: readonly Language[],
): Section[] {
  // Settings come first wherever they stand, since `Test Template` changes what the rows of tests mean.
  const scope = { owner, languages, seen: new Set<string>() };
  const settings = headed.map(({ kind, rows }) =>
    kind === 'settings' ? rows.map((row) => readFileSetting(row, scope)) : [],
  );
  const template = findSetting(settings.flat(), 'Test Template');
  return headed.map(({ kind, header, rows }, index): Section => {
    switch (kind) {
      case 'settings':
        return { kind, header, body: settings[index] ?? [] };
      case 'variables':
        return { kind, header, body: rows.map(readVariableRow) };
      case 'comments':
      case 'invalid':
        for (const row of rows) setType(row, 'comment');
        return { kind, header, body: [] };
      default:
        return { kind, header, body: readDefinitions(rows, { section: kind, languages, template }) };
    }
  });
}

function settingProblems(section: Section): FileProblem[] {
  if (section.kind !== 'settings') return [];
  return section.body.flatMap(({ cells: [token], errors }) =>
    token ? errors.map((message): FileProblem => ({ severity: 'error', message, token })) : [],
  );
}
