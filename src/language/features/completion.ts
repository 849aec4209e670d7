import { isDataVariableFile } from '../../engine/variables/files/read-variables';
import { HEADER_NAMES, type Language } from '../../syntax/languages';
import { VALID_SETTINGS } from '../../syntax/settings';
import { translateSetting } from '../../syntax/vocabulary';
import { templateOf } from '../analysis/document';
import type { Scope } from '../analysis/scope';
import { isCode, isRobotData } from '../file-kinds';
import type { Completion, Position } from '../protocol';
import { SEPARATOR } from '../ranges';
import { specLibraryNames } from '../readers/spec-file-reader';
import { pathFrom } from '../relative-path';
import { completeArguments, completeKeywords } from './complete-calls';
import { completeVariables } from './complete-variables';
import { type Cursor, cursorAt, invocationAt } from './cursor';
import { CONTROL_OPTIONS, CONTROL_SNIPPETS } from './snippets';

export function complete(scope: Scope, position: Position): Completion[] {
  const cursor = cursorAt(scope.document, position);
  const { cell, before, section } = cursor;
  if (cursor.inComment) return [];
  const kind = section?.kind;
  if (cell.column === 0 && (cell.text.startsWith('*') || !kind)) return completeHeaders(scope, cursor);
  if (kind === 'comments' || kind === 'invalid' || !kind) return [];
  if (cell.column === 0 && before.length === 0) {
    return [
      ...(kind === 'settings' ? completeSettings(scope, cursor) : []),
      ...(cell.text === '' ? completeHeaders(scope, cursor) : []),
    ];
  }
  const invocation = invocationAt(scope, cursor);
  const variables = completeVariables(scope, cursor, invocation);
  if (variables) return variables;
  if (invocation)
    return invocation.name === cell ? completeKeywords(scope, cursor) : completeArguments(invocation, cursor);
  if (kind === 'variables') return [];
  const [first] = before;
  if (first?.type === 'setting') return before.length === 1 ? completeSettingValue(scope, cursor, first.text) : [];
  return kind === 'settings' ? [] : completeStep(scope, cursor);
}

function plain(cursor: Cursor, kind: Completion['kind'], labels: readonly string[], suffix = ''): Completion[] {
  return labels.map((label) => ({ label, kind, range: cursor.range, text: label + suffix, rank: 1 }));
}

/** A translated file is offered its own words. */
function wordsOf(
  { document }: Scope,
  english: readonly string[],
  table: (language: Language) => ReadonlyMap<string, string>,
): string[] {
  const [language] = document.tree.languages;
  return english.map((name) => (language && table(language).get(name)) || name);
}

function completeHeaders(scope: Scope, cursor: Cursor): Completion[] {
  const valid = HEADER_NAMES.filter(
    (name) => scope.document.tree.kind === 'suite' || (name !== 'Test Cases' && name !== 'Tasks'),
  );
  const labels = wordsOf(scope, valid, ({ headers }) => headers).map((name) => `*** ${name} ***`);
  const end = {
    line: cursor.position.line,
    column: cursor.position.column + (/^[^*]*\*+/.exec(cursor.after)?.[0].length ?? 0),
  };
  return plain({ ...cursor, range: { ...cursor.range, end } }, 'section', labels);
}

function completeSettings(scope: Scope, cursor: Cursor): Completion[] {
  const { unit, after, position } = cursor;
  const valid = VALID_SETTINGS[unit?.kind ?? scope.document.tree.kind].filter((name) => name !== 'Return');
  const labels = wordsOf(scope, valid, ({ settings }) => settings).map((name) => (unit ? `[${name}]` : name));
  const end = after.startsWith(']') ? { ...position, column: position.column + 1 } : position;
  return plain({ ...cursor, range: { ...cursor.range, end } }, 'setting', labels, /^\]?$/.test(after) ? SEPARATOR : '');
}

const IMPORTABLE: Readonly<Record<string, (path: string) => boolean>> = {
  Library: isCode,
  Variables: (path) => isCode(path) || isDataVariableFile(path),
  Resource: isRobotData,
};

function completeSettingValue(scope: Scope, cursor: Cursor, written: string): Completion[] {
  const { workspace, document } = scope;
  const name = translateSetting(written.replace(/^\[|\]$/g, ''), scope.keywords.languages) ?? '';
  if (/(Setup|Teardown|Template)$/.test(name)) return completeKeywords(scope, cursor);
  const paths = workspace.paths().filter((path) => path !== document.path && IMPORTABLE[name]?.(path));
  const libraries =
    name === 'Library'
      ? [...workspace.environment.standardLibraries.keys(), ...specLibraryNames(workspace)].filter(
          (one) => one !== 'BuiltIn',
        )
      : [];
  const prefix = cursor.cell.text.startsWith('${CURDIR}') ? '${CURDIR}/' : '';
  return [
    ...plain(cursor, 'library', libraries),
    ...plain(
      cursor,
      'file',
      paths.map((path) => prefix + pathFrom(document.path, path)),
    ),
  ];
}

function completeStep(scope: Scope, cursor: Cursor): Completion[] {
  const { before, cell, range } = cursor;
  const [first] = before;
  const last = before.at(-1);
  if (!first || !last) {
    if (cell.text.startsWith('[')) return completeSettings(scope, cursor);
    if (cell.text.includes('.')) return completeKeywords(scope, cursor);
    const controls = Object.entries(CONTROL_SNIPPETS).map(
      ([label, text]): Completion => ({ label, kind: 'control', range, text, snippet: true, rank: 2 }),
    );
    return [...controls, ...(isTemplated(scope, cursor) ? [] : completeKeywords(scope, cursor))];
  }
  if (first.text === 'FOR') {
    const hasFlavor = before.slice(1).some(({ type }) => type === 'control');
    return hasFlavor || before.length < 2
      ? []
      : plain(cursor, 'control', ['IN', 'IN RANGE', 'IN ENUMERATE', 'IN ZIP'], SEPARATOR);
  }
  const options = CONTROL_OPTIONS.get(first.text);
  if (options) return before.length > 1 ? plain(cursor, 'argument', options) : [];
  const startsBranch =
    (last.type === 'condition' && first.text !== 'ELSE IF') || (last.text === 'ELSE' && before.length > 1);
  return startsBranch || last.type === 'assign' ? completeKeywords(scope, cursor) : [];
}

function isTemplated({ document }: Scope, { unit }: Cursor): boolean {
  return unit?.kind === 'test' && !/^(none)?$/i.test(templateOf(document, unit)?.text ?? '');
}
