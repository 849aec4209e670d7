import { listItems } from '../text/wording';
import { HEADER_NAMES, type HeaderName, type Language } from './languages';
import { type Row, setType } from './tokens';
import type { FileKind, FileProblem, Section, Statement } from './tree';
import { titleCase, translateHeader } from './vocabulary';

export interface SectionHeader {
  readonly kind: Section['kind'];
  readonly header: Statement;
  readonly problem?: FileProblem;
}

const SECTION_KINDS: Readonly<Record<HeaderName, Section['kind']>> = {
  Settings: 'settings',
  Variables: 'variables',
  'Test Cases': 'tests',
  Tasks: 'tasks',
  Keywords: 'keywords',
  Comments: 'comments',
};

const HEADERS_WITHOUT_TESTS = HEADER_NAMES.filter((name) => name !== 'Test Cases' && name !== 'Tasks');

export function isSectionHeader([{ text }]: Row): boolean {
  return text.startsWith('*');
}

export function readSectionHeader(cells: Row, file: FileKind, languages: readonly Language[]): SectionHeader {
  const [token] = cells;
  const written = titleCase(/[^*\s](?:.*[^*\s])?/s.exec(token.text)?.[0] ?? '');
  const valid: readonly HeaderName[] = file === 'suite' ? HEADER_NAMES : HEADERS_WITHOUT_TESTS;
  const translated = translateHeader(written, languages);
  const name = valid.find((candidate) => candidate === (translated ?? `${written}s`));
  setType(cells, 'header');
  if (!name) {
    token.type = 'error';
    const message = translated
      ? misplacedMessage(written, file)
      : `Unrecognized section header '${token.text}'. Valid sections: ${listItems(valid)}.`;
    const problem: FileProblem = { severity: file === 'resource' ? 'fatal' : 'error', message, token };
    return { kind: 'invalid', header: { cells, line: token.line, errors: [message] }, problem };
  }
  const section = { kind: SECTION_KINDS[name], header: { cells, line: token.line, errors: [] } };
  if (translated) return section;
  const message = `Singular section headers like '${token.text}' are deprecated. Use plural format like '*** ${name} ***' instead.`;
  return { ...section, problem: { severity: 'warning', message, token } };
}

function misplacedMessage(name: string, file: FileKind): string {
  return file === 'resource'
    ? `Resource file with '${name}' section is invalid.`
    : `'${name}' section is not allowed in suite initialization file.`;
}
