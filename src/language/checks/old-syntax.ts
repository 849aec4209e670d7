/** Syntax that tutorials still teach, and its conversion to today's. */
import { describeMissingKeyword } from '../../engine/keywords/not-found';
import { type Token, textsOf } from '../../syntax/tokens';
import type { ForNode } from '../../syntax/tree';
import { isListVariable } from '../../syntax/variables';
import { normalizeText } from '../../text/normalize';
import { type Call, callsOf } from '../analysis/calls';
import { type Document, endOfLine, indentationAt, lineAt, rowAt } from '../analysis/document';
import { lastLineOf, type Row } from '../analysis/rows';
import type { Scope } from '../analysis/scope';
import { EXPLANATIONS } from '../explanations';
import type { Diagnostic, TextEdit } from '../protocol';
import { changeTo, insertAt, quickFix, rangeOf, SEPARATOR, spanOf } from '../ranges';
import { type Advice, finding } from './finding';

/** A loop whose header has lost its colon, while its steps still have their backslashes. */
export function checkBackslashes(
  scope: Scope,
  row: Row,
  { cells: [marker], body: [step] }: ForNode,
): Diagnostic | undefined {
  const backslash = step?.cells[0];
  return marker && backslash?.text === '\\' ? convertOldLoop(scope, row, marker, backslash) : undefined;
}

/** `culprit` is the cell that a run takes for an unknown keyword. */
export function convertOldLoop(
  { document, keywords }: Scope,
  { statement, within }: Row,
  marker: Token,
  culprit = marker,
): Diagnostic {
  const indentation = indentationAt(document, marker.line) || SEPARATOR;
  const edits: TextEdit[] = [{ range: rangeOf(marker), text: 'FOR' }];
  let last = lastLineOf(statement);
  let line = last + 1;
  for (; line <= (within.unit?.endLine ?? 0); line++) {
    const text = lineAt(document, line);
    const backslash = /^\s+\\(\s{2,}|\t|\s*$)/.exec(text)?.[0];
    if (backslash) {
      edits.push({
        range: { start: { line, column: 1 }, end: { line, column: backslash.length + 1 } },
        text: indentation + SEPARATOR,
      });
    }
    if (backslash || /^\s*\.\.\./.test(text)) last = line;
    else if (!/^\s*(#|$)/.test(text)) break;
  }
  const isClosed = /^END(\s|$)/.test(lineAt(document, line).slice(indentation.length));
  if (!isClosed) edits.push(insertAt(endOfLine(document, last), `${document.lineEnd}${indentation}END`));
  const advice = { explanation: EXPLANATIONS.oldFor, fixes: [quickFix('Convert to FOR … END', ...edits)] };
  return finding('error', 'old-syntax', rangeOf(culprit), describeMissingKeyword(keywords, culprit.text), advice);
}

/** The setting returns after the last step wherever it stands, so RETURN must go there. */
export function adviseReturnSetting(document: Document, line: number): Advice {
  const row = rowAt(document, line);
  const [marker, ...values] = row?.statement.cells ?? [];
  const unit = row?.within.unit;
  if (!row || !marker || !unit) return {};
  const title = 'Convert to RETURN';
  if (unit.body.every((step) => step.line < line))
    return { fixes: [quickFix(title, { range: rangeOf(marker), text: 'RETURN' })] };
  const start = line === unit.line ? rangeOf(unit.name).end : endOfLine(document, line - 1);
  const removal = { range: { start, end: endOfLine(document, lastLineOf(row.statement)) }, text: '' };
  const text = document.lineEnd + ['', 'RETURN', ...textsOf(values)].join(SEPARATOR);
  return { fixes: [quickFix(title, removal, insertAt(endOfLine(document, unit.endLine), text))] };
}

const RENAMED = new Map([
  ['forcetags', 'Test Tags'],
  ['withname', 'AS'],
]);

export function checkOldSyntax(scope: Scope): Diagnostic[] {
  const { workspace, document } = scope;
  const renamed = document.rows
    .flatMap(({ statement, within }) => (within.unit ? [] : statement.cells))
    .flatMap((cell) => {
      const modern =
        cell.type === 'setting' || cell.type === 'control' ? RENAMED.get(normalizeText(cell.text)) : undefined;
      if (!modern) return [];
      const message = `'${cell.text}' is old syntax. Use '${modern}' instead.`;
      return [finding('hint', 'old-syntax', rangeOf(cell), message, { fixes: [changeTo(rangeOf(cell), modern)] })];
    });
  return [...renamed, ...callsOf(workspace, document).flatMap((call) => checkOldKeyword(document, call) ?? [])];
}

const REPLACEMENTS = new Map([
  ['Run Keyword If', 'IF'],
  ['Run Keyword Unless', 'IF'],
  ['Exit For Loop', 'BREAK'],
  ['Exit For Loop If', 'BREAK'],
  ['Continue For Loop', 'CONTINUE'],
  ['Continue For Loop If', 'CONTINUE'],
  ['Return From Keyword', 'RETURN'],
  ['Return From Keyword If', 'RETURN'],
]);

function checkOldKeyword(document: Document, call: Call): Diagnostic | undefined {
  const { lookup, name, args, row } = call;
  if (lookup.kind !== 'found' || lookup.owner.standardName !== 'BuiltIn' || call.role !== 'step') return undefined;
  const old = lookup.keyword.name;
  const marker = REPLACEMENTS.get(old);
  if (!marker) return undefined;
  const lines = marker === 'IF' ? ifLines(call, old) : jumpLines(call, old, marker);
  const text = lines?.join(document.lineEnd + (indentationAt(document, row.statement.line) || SEPARATOR));
  const range = spanOf(name, args.at(-1));
  // Comments between continued rows would be lost.
  const hasComments = document.text.slice(name.offset, args.at(-1)?.offset ?? name.offset).match(/(\s\s|\t|\n)#/);
  const fixes = text === undefined || hasComments ? [] : [quickFix(`Convert to ${marker}`, { range, text })];
  return finding('hint', 'old-syntax', rangeOf(name), `'${old}' is old syntax. Use '${marker}' instead.`, { fixes });
}

function jumpLines({ args, row: { node, within } }: Call, old: string, marker: string): string[] | undefined {
  const isAllowed = marker === 'RETURN' ? within.unit?.kind === 'keyword' : within.inLoop;
  if (!isAllowed || (node.kind === 'call' && node.assign.length > 0)) return undefined;
  const cells = textsOf(args);
  if (!old.endsWith(' If')) return [[marker, ...cells].join(SEPARATOR)];
  const [condition, ...values] = cells;
  return condition === undefined || within.inline ? undefined : [['IF', condition, marker, ...values].join(SEPARATOR)];
}

function ifLines({ args, row: { node, within } }: Call, old: string): string[] | undefined {
  const [condition, ...cells] = textsOf(args);
  if (condition === undefined || within.inline || node.kind !== 'call') return undefined;
  const isUnless = old.endsWith('Unless');
  const branches = [{ header: ['IF', isUnless ? `not (${condition})` : condition], call: [] as string[] }];
  for (const cell of cells) {
    const branch = branches.at(-1);
    if (!isUnless && (cell === 'ELSE' || cell === 'ELSE IF')) branches.push({ header: [cell], call: [] });
    else if (branch?.header.join() === 'ELSE IF') branch.header.push(cell);
    else branch?.call.push(cell);
  }
  // A keyword whose name comes from a variable still needs `Run Keyword`.
  for (const { call } of branches) if (call[0]?.includes('{')) call.unshift('Run Keyword');
  if (isListVariable(condition) || branches.some(({ call }) => call.length === 0)) return undefined;
  if (node.assign.length > 0) return [branches.flatMap(({ header, call }) => [...header, ...call]).join(SEPARATOR)];
  return [...branches.flatMap(({ header, call }) => [header.join(SEPARATOR), ['', ...call].join(SEPARATOR)]), 'END'];
}
