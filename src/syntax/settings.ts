/** Settings of files, tests and keywords: which are valid where, and what their cells mean. */
import { collapseWhitespace, normalizeText } from '../text/normalize';
import { findSimilar, withSuggestions } from '../text/similar';
import { joinDocumentation } from './documentation';
import type { Language } from './languages';
import { NO_ERRORS } from './statements';
import { type Row, setType, type Token } from './tokens';
import type { Documentation, FileKind, FileSetting, Import, InvalidNode, Setting, SettingName } from './tree';
import { titleCase, translateSetting } from './vocabulary';

export type SettingOwner = FileKind | 'test' | 'keyword';
type LocalName = SettingName | 'Documentation';
type AnyName = LocalName | 'Metadata' | 'Library' | 'Resource' | 'Variables';

const RESOURCE_SETTINGS = ['Documentation', 'Keyword Tags', 'Library', 'Resource', 'Variables'] as const;
const INIT_SETTINGS = [
  ...RESOURCE_SETTINGS,
  'Name',
  'Metadata',
  'Suite Setup',
  'Suite Teardown',
  'Test Setup',
  'Test Teardown',
  'Test Timeout',
  'Test Tags',
] as const;

export const VALID_SETTINGS = {
  suite: [...INIT_SETTINGS, 'Test Template', 'Default Tags'],
  init: INIT_SETTINGS,
  resource: RESOURCE_SETTINGS,
  test: ['Documentation', 'Tags', 'Setup', 'Teardown', 'Template', 'Timeout'],
  keyword: ['Documentation', 'Arguments', 'Setup', 'Teardown', 'Timeout', 'Tags', 'Return'],
} as const satisfies Record<SettingOwner, readonly AnyName[]>;

const PLACES: Readonly<Record<SettingOwner, string>> = {
  suite: 'in suite file',
  init: 'in suite initialization file',
  resource: 'in resource file',
  test: 'with tests or tasks',
  keyword: 'with user keywords',
};

const ALIASES = new Map<string, AnyName>([
  ['Force Tags', 'Test Tags'],
  ['Task Tags', 'Test Tags'],
  ['Task Setup', 'Test Setup'],
  ['Task Teardown', 'Test Teardown'],
  ['Task Template', 'Test Template'],
  ['Task Timeout', 'Test Timeout'],
]);

const ALL_SETTINGS = new Set<string>(Object.values(VALID_SETTINGS).flat());
const REPEATABLE = new Set<AnyName>(['Metadata', 'Library', 'Resource', 'Variables']);
const SINGLE_VALUED = new Set<AnyName>(['Resource', 'Name', 'Test Timeout', 'Test Template', 'Timeout', 'Template']);
const NAMING_A_KEYWORD = /(Setup|Teardown|Template)$/;
const IMPORT_TYPES = { Library: 'LIBRARY', Resource: 'RESOURCE', Variables: 'VARIABLES' } as const;

/** The settings of one file, test or keyword, as far as they have been read. */
export interface SettingScope<Owner extends SettingOwner> {
  readonly owner: Owner;
  readonly languages: readonly Language[];
  readonly seen: Set<string>;
}

export function readFileSetting(cells: Row, scope: SettingScope<FileKind>): FileSetting {
  const name = identify(cells, cells[0].text, VALID_SETTINGS[scope.owner], scope);
  if (typeof name !== 'string') return name;
  if (name === 'Library' || name === 'Resource' || name === 'Variables') return readImport(cells, IMPORT_TYPES[name]);
  if (name !== 'Metadata') return readValues(cells, name);
  const [{ line }, key, ...values] = cells;
  if (key) key.type = 'name';
  setType(values, 'documentation');
  return { kind: 'metadata', cells, line, errors: NO_ERRORS, name: key, text: joinDocumentation(values) };
}

export function isLocalSetting([{ text }]: Row): boolean {
  return text.startsWith('[') && text.endsWith(']');
}

export function readLocalSetting(
  cells: Row,
  scope: SettingScope<'test' | 'keyword'>,
): Setting | Documentation | InvalidNode {
  const name = identify(cells, cells[0].text.slice(1, -1).trim(), VALID_SETTINGS[scope.owner], scope);
  return typeof name === 'string' ? readValues(cells, name) : name;
}

function identify<Name extends AnyName>(
  cells: Row,
  written: string,
  valid: readonly Name[],
  { owner, languages, seen }: SettingScope<SettingOwner>,
): Name | InvalidNode {
  const english = translateSetting(written, languages) ?? titleCase(written);
  const canonical = ALIASES.get(english) ?? english;
  const name = valid.find((candidate) => candidate === canonical);
  if (name === undefined) {
    if (ALL_SETTINGS.has(canonical)) return reject(cells, `Setting '${written}' is not allowed ${PLACES[owner]}.`);
    return reject(cells, withSuggestions(`Non-existing setting '${written}'.`, similarSettings(canonical, valid)));
  }
  if (seen.has(name) && !REPEATABLE.has(name)) {
    return reject(cells, `Setting '${written}' is allowed only once. Only the first value is used.`);
  }
  if (cells.length > 2 && SINGLE_VALUED.has(name)) {
    return reject(cells, `Setting '${written}' accepts only one value, got ${cells.length - 1}.`);
  }
  seen.add(name);
  cells[0].type = 'setting';
  return name;
}

function similarSettings(name: string, valid: readonly AnyName[]): string[] {
  const aliases = [...ALIASES].filter(([, target]) => valid.includes(target)).map(([alias]) => alias);
  return findSimilar(name, [...valid, ...aliases], { normalize: normalizeText });
}

function reject(cells: Row, error: string): InvalidNode {
  const [name] = cells;
  name.type = 'error';
  return { kind: 'invalid', cells, line: name.line, errors: [error], values: [name] };
}

function readValues(cells: Row, name: LocalName): Setting | Documentation {
  const { line } = cells[0];
  const values = cells.slice(1);
  if (name === 'Documentation') {
    setType(values, 'documentation');
    return { kind: 'documentation', cells, line, errors: NO_ERRORS, text: joinDocumentation(values) };
  }
  if (values[0] && NAMING_A_KEYWORD.test(name)) values[0].type = 'keyword';
  return { kind: 'setting', cells, line, errors: NO_ERRORS, name, values };
}

function readImport(cells: Row, type: Import['type']): Import {
  const values = cells.slice(1);
  const marker = type === 'LIBRARY' ? values.at(-2) : undefined;
  let alias: Token | undefined;
  if (marker && ['AS', 'WITH NAME'].includes(collapseWhitespace(marker.text))) {
    marker.type = 'control';
    [, alias] = values.splice(-2);
  }
  const [name, ...args] = values;
  if (name) name.type = 'name';
  if (alias) alias.type = 'name';
  return { kind: 'import', cells, line: cells[0].line, errors: NO_ERRORS, type, name, args, alias };
}
