/** Mistakes that make the parser read a line as something else. Whatever else is reported there would only mislead. */
import type { Token } from '../../syntax/tokens';
import type { Definition } from '../../syntax/tree';
import { translateSetting } from '../../syntax/vocabulary';
import { indentationAt } from '../analysis/document';
import type { Row } from '../analysis/rows';
import { lookUp, type Scope } from '../analysis/scope';
import { EXPLANATIONS } from '../explanations';
import { intendedMarker, isOldFor, leadingMarker } from '../markers';
import type { Diagnostic, TextEdit } from '../protocol';
import { quickFix, rangeOf, SEPARATOR, spanOf } from '../ranges';
import { finding, separateInto, splitWords } from './finding';
import { forHeader } from './for-header';
import { checkPlainAssignment, checkSplitCondition } from './habits';
import { checkBackslashes, convertOldLoop } from './old-syntax';

export interface Misreadings {
  readonly diagnostics: Diagnostic[];
  /** The tests and keywords whose structure cannot be trusted until those are mended. */
  readonly units: Set<Definition | undefined>;
}

export function findMisreadings(scope: Scope): Misreadings {
  const found: Misreadings = { diagnostics: [], units: new Set() };
  findUnindented(scope, found);
  const unindented = new Set(found.units);
  // A fix mends all the markers of its test, since a block is valid only when all of them are.
  const respellings = new Map<Definition | undefined, TextEdit[]>();
  for (const row of scope.document.rows) {
    const { unit } = row.within;
    if (!unit || unindented.has(unit)) continue;
    const edits = respellings.get(unit) ?? [];
    const diagnostic = checkRow(scope, row, edits);
    if (!diagnostic) continue;
    respellings.set(unit, edits);
    found.diagnostics.push(diagnostic);
    found.units.add(unit);
  }
  return found;
}

function findUnindented(scope: Scope, found: Misreadings): void {
  for (const section of scope.document.tree.sections) {
    if (section.kind !== 'tests' && section.kind !== 'tasks' && section.kind !== 'keywords') continue;
    let edits: TextEdit[] = [];
    section.body.forEach((unit, index) => {
      const previous = section.body[index - 1];
      if (!previous || !isStrayStep(scope, unit, previous.body.length === 0 || edits.length > 0)) {
        edits = [];
        return;
      }
      const { line, name } = unit;
      edits.push({ range: rangeOf(name, 0, indentationAt(scope.document, line).length), text: SEPARATOR });
      const message = `'${name.text.trim()}' starts a new ${unit.kind} here, but looks like a step.`;
      const advice = {
        explanation: EXPLANATIONS.unindented,
        fixes: [{ title: 'Indent the steps', kind: 'quickfix', edits } as const],
      };
      found.diagnostics.push(finding('error', 'unindented', rangeOf(name), message, advice));
      found.units.add(unit).add(previous);
    });
  }
}

function isStrayStep(scope: Scope, { name, line, body, settings }: Definition, stepsExpected: boolean): boolean {
  const [step] = body;
  if (step ? step.line !== line || step.kind === 'template-arguments' : settings.length > 0) return false;
  const text = name.text.trim();
  const lookup = lookUp(scope, text);
  const isOwnName =
    lookup.kind === 'found' && lookup.keyword.source === scope.document.path && lookup.keyword.line === line;
  const isOthers =
    isOwnName && scope.keywords.libraries.some((library) => library.keywords.some((one) => one.name === text));
  const isStep =
    intendedMarker(text) === text ||
    /^[$@&]\{[^}]*\} ?=?$|^\[.*\]$/.test(text) ||
    isOthers ||
    (lookup.kind !== 'missing' && !isOwnName);
  if (!isStep || !step || stepsExpected) return isStep;
  return step.kind === 'call' && (!step.name || (!scope.open && lookUp(scope, step.name.text).kind === 'missing'));
}

function checkRow(scope: Scope, row: Row, edits: TextEdit[]): Diagnostic | undefined {
  const { node, statement } = row;
  const [first, ...rest] = statement.cells;
  if (!first) return undefined;
  if (node.kind === 'for' && statement === node && !node.flavor) {
    const header = forHeader(rest.map(({ text }) => text).join(SEPARATOR));
    if (!header) return undefined;
    const written = rest.find(({ text }) => /^in\b/i.test(text) && !text.startsWith('IN'))?.text;
    const range = spanOf(first, rest.at(-1));
    const advice = separateInto(range, ['FOR', ...header]);
    const message = "FOR loop has no 'IN' or other valid separator.";
    if (written === undefined) return finding('error', 'single-space', range, message, advice);
    const fixes = [quickFix(`Write ${written.toUpperCase()}`, { range, text: ['FOR', ...header].join(SEPARATOR) })];
    return finding('error', 'marker-spelling', range, message, {
      explanation: EXPLANATIONS.marker(written, written.toUpperCase()),
      fixes,
    });
  }
  if (node.kind === 'for' && statement === node) return checkBackslashes(scope, row, node);
  if (node.kind === 'if') return statement.cells === node.cells ? checkSplitCondition(node) : undefined;
  if (node.kind === 'call' && node.name !== first)
    return row.within.guarded ? undefined : checkPlainAssignment(scope, node);
  if (node.kind !== 'call' || lookUp(scope, first.text).kind !== 'missing') return undefined;
  if (isOldFor(first.text)) return convertOldLoop(scope, row, first);
  const message = `No keyword with name '${first.text}' found.`;
  const [, setting, name = '', value = ''] = /^(\[(.*?)\]) (.*)$/s.exec(first.text) ?? [];
  if (setting && translateSetting(name, scope.keywords.languages)) {
    const values = /^(Arguments|Tags)$/i.test(name) ? splitWords(value) : [value];
    return finding(
      'error',
      'single-space',
      rangeOf(first),
      message,
      separateInto(rangeOf(first), [setting, ...values]),
    );
  }
  return checkMarker(scope, first, rest, message, edits);
}

function checkMarker(
  scope: Scope,
  first: Token,
  rest: readonly Token[],
  message: string,
  edits: TextEdit[],
): Diagnostic | undefined {
  const leading = leadingMarker(first.text);
  if (!leading) return undefined;
  const { written, marker } = leading;
  const tail = [leading.rest, ...rest.map(({ text }) => text)].filter((text) => text !== '').join(SEPARATOR);
  const whole = marker === 'FOR' || (/^(IF|ELSE IF|WHILE)$/.test(marker) && tail.endsWith(':'));
  let cells = [leading.rest];
  if (whole) cells = (marker === 'FOR' ? forHeader(tail) : undefined) ?? [tail.replace(/:$/, '')];
  else if (marker === 'VAR') cells = /^(\S*\{.*?\}(?: ?=)?) (.*)$/s.exec(leading.rest)?.slice(1) ?? cells;
  const range = whole ? spanOf(first, rest.at(-1)) : rangeOf(first);
  edits.push({ range, text: [marker, ...cells].filter((cell) => cell !== '').join(SEPARATOR) });
  const isSpelt = written === marker;
  const explanation = isSpelt ? EXPLANATIONS.singleSpace : EXPLANATIONS.marker(written, marker);
  const fix = { title: isSpelt ? 'Separate with four spaces' : `Write ${marker}`, kind: 'quickfix', edits } as const;
  const code = isSpelt ? 'single-space' : 'marker-spelling';
  return finding(scope.open ? 'warning' : 'error', code, rangeOf(first), message, { explanation, fixes: [fix] });
}
