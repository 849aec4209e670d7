import { normalizeName } from '../../text/normalize';
import { callsOf } from '../analysis/calls';
import { unitAt } from '../analysis/document';
import { lastLineOf, unitsOf } from '../analysis/rows';
import { type Scope, scopeOf } from '../analysis/scope';
import { cachedByRevision } from '../analysis/workspace';
import type { Diagnostic } from '../protocol';
import { comparePositions, rangeOf } from '../ranges';
import { checkExpressions } from './expressions';
import { finding } from './finding';
import { checkLoops } from './habits';
import { checkImports } from './imports';
import { checkCalls } from './keywords';
import { findMisreadings } from './layout';
import { checkOldSyntax } from './old-syntax';
import { fitToPipes } from './pipe-rows';
import { checkSyntax } from './syntax';
import { checkVariablesSection, checkVariableUses } from './variables';

export const diagnose = cachedByRevision((workspace, document): Diagnostic[] => {
  const scope = scopeOf(workspace, document);
  const misreadings = findMisreadings(scope);
  const inSection = checkVariablesSection(scope);
  const calls = checkCalls(scope);
  const unjudged = new Set<number>();
  for (const unit of misreadings.units) if (unit) addLines(unjudged, unit.line, unit.endLine);
  // What an initialization file hands down to tests is run with their suites' imports and variables.
  for (const { node } of document.tree.kind === 'init' ? document.rows : []) {
    if (node.kind === 'setting' && node.name.startsWith('Test ')) addLines(unjudged, node.line, lastLineOf(node));
  }
  const explained = new Set(inSection.map(({ range }) => range.start.line));
  // A variable that a misread call would have assigned is not reported as missing too.
  const unassigned = new Set<number>();
  for (const {
    code,
    range: { start },
  } of calls) {
    if (code === 'single-space' && !unassigned.has(start.line))
      addLines(unassigned, start.line, unitAt(document, start.line)?.endLine ?? 0);
  }
  const guarded = guardedLines(scope);
  const values = [
    ...checkVariableUses(scope).filter(({ range }) => !unassigned.has(range.start.line)),
    ...checkExpressions(scope),
    ...checkLoops(scope),
  ];
  const others = [
    ...checkSyntax(scope).filter(({ range }) => !explained.has(range.start.line)),
    ...checkImports(scope),
    ...calls,
    ...values.map((one): Diagnostic => (guarded.has(one.range.start.line) ? { ...one, severity: 'warning' } : one)),
    ...checkOldSyntax(scope),
    ...repeatedTests(scope),
  ].filter(({ range }) => !unjudged.has(range.start.line));
  return [...misreadings.diagnostics, ...inSection, ...others]
    .map((one) => fitToPipes(document, one))
    .sort((a, b) => comparePositions(a.range.start, b.range.start));
});

function addLines(lines: Set<number>, first: number, last: number): void {
  for (let line = first; line <= last; line++) lines.add(line);
}

/** Where a failure would be caught, and so may be what the test is about. */
function guardedLines({ workspace, document }: Scope): Set<number> {
  const lines = new Set<number>();
  const catching = callsOf(workspace, document)
    .filter((call) => call.guarded)
    .map(({ row }) => row);
  for (const { statement } of [...catching, ...document.rows.filter(({ within }) => within.guarded)]) {
    addLines(lines, statement.line, lastLineOf(statement));
  }
  return lines;
}

function repeatedTests({ document }: Scope): Diagnostic[] {
  const seen = new Set<string>();
  return unitsOf(document.tree).flatMap(({ kind, name }) => {
    if (kind !== 'test' || name.text === '') return [];
    const key = normalizeName(name.text);
    if (seen.has(key))
      return [finding('warning', 'duplicate', rangeOf(name), `Multiple tests with name '${name.text}' in this file.`)];
    seen.add(key);
    return [];
  });
}
