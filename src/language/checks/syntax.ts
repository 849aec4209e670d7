/** What the parser and the builder find wrong, with fixes for the usual causes. */
import { parseAssignment } from '../../engine/variables/assignment';
import { findDefinitionTypeError, findLoopVariableTypeError } from '../../engine/variables/validation';
import { HEADER_NAMES } from '../../syntax/languages';
import { type Token, textsOf } from '../../syntax/tokens';
import { searchVariables, stripAssignMark } from '../../syntax/variables';
import { translateSetting } from '../../syntax/vocabulary';
import { cachedByText } from '../../text/cache';
import { normalizeName } from '../../text/normalize';
import { findSimilar } from '../../text/similar';
import { builtInCallsOf } from '../analysis/builtin-calls';
import { rangeOfLines, rowAt } from '../analysis/document';
import { type Row, unitsOf } from '../analysis/rows';
import type { Scope } from '../analysis/scope';
import type { Diagnostic } from '../protocol';
import { changeTo, rangeOf, spanOf } from '../ranges';
import { finding, separateInto, splitWords } from './finding';
import { explainMissingEnd } from './missing-end';
import { adviseReturnSetting } from './old-syntax';

export function checkSyntax(scope: Scope): Diagnostic[] {
  const { document } = scope;
  const { tree, rows } = document;
  const commented = new Set(builtInCallsOf(document).flatMap(({ effect, row }) => (effect === 'comment' ? [row] : [])));
  const found = tree.problems
    .filter(({ token }) => token.type !== 'error' || rowAt(document, token.line)?.statement.cells[0] !== token)
    .map(({ severity, message, token }) => {
      const isHeader = token.text.startsWith('*');
      const meant = isHeader
        ? findSimilar(token.text.replaceAll('*', ''), HEADER_NAMES, { normalize: normalizeName, limit: 1 })
        : [];
      const fixes = meant
        .map((name) => `*** ${name} ***`)
        .flatMap((text) => (text === token.text ? [] : changeTo(rangeOf(token), text)));
      return severity === 'warning'
        ? finding('warning', 'deprecated', rangeOf(token), message, { fixes })
        : finding('error', 'syntax', rangeOf(token), message, { fixes });
    });
  for (const row of rows) {
    found.push(...rowErrors(scope, row));
    if (!commented.has(row)) found.push(...unclosedVariables(row));
  }
  for (const { name, errors } of unitsOf(tree)) {
    // The builder reports a keyword that has no name.
    for (const error of errors)
      if (!error.startsWith('User keyword name')) found.push(finding('error', 'syntax', rangeOf(name), error));
  }
  const tasks = tree.sections.find(({ kind }) => kind === 'tasks');
  if (tasks && tree.sections.some(({ kind }) => kind === 'tests')) {
    found.push(
      finding(
        'error',
        'syntax',
        rangeOfLines(document, tasks.header.line),
        'One file cannot have both tests and tasks.',
      ),
    );
  }
  return [...found, ...keywordProblems(scope)];
}

function keywordProblems({ document }: Scope): Diagnostic[] {
  return document.keywordProblems.map(({ level, text, line = 1 }) => {
    const message = text.slice(`Error in file '${document.path}' on line ${line}: `.length);
    const range = rangeOfLines(document, line);
    if (level === 'WARN') return finding('warning', 'old-syntax', range, message, adviseReturnSetting(document, line));
    const cells = message.includes('Invalid argument syntax') ? rowAt(document, line)?.statement.cells : [];
    const joined = cells?.find(({ text: cell }) => /\} [$@&]\{/.test(cell));
    if (joined)
      return finding('error', 'single-space', range, message, separateInto(rangeOf(joined), splitWords(joined.text)));
    return finding('error', message.endsWith('multiple times.') ? 'duplicate' : 'syntax', range, message);
  });
}

function rowErrors(scope: Scope, row: Row): Diagnostic[] {
  const { node, statement } = row;
  const [first] = statement.cells;
  if (!first) return [];
  const errors = ownErrors(row);
  return errors.map((message) => {
    if (message.endsWith('must have closing END.') && 'end' in node)
      return explainMissingEnd(scope.document, row, node, message);
    if (message.startsWith('Non-existing setting')) return unknownSetting(scope, first, message);
    return finding(
      'error',
      'syntax',
      node.kind === 'invalid' ? rangeOf(first) : spanOf(first, statement.cells.at(-1)),
      message,
    );
  });
}

/** A block lists the errors of its later branches and its END too, but each is shown on its own row. */
function ownErrors({ node, statement }: Row): readonly string[] {
  const opens = statement.cells[0] === node.cells[0];
  if (!opens) return statement.errors;
  const typeErrors: (string | undefined)[] = [];
  if ((node.kind === 'call' || node.kind === 'if') && node.assign.length > 0)
    typeErrors.push(parseAssignment(textsOf(node.assign)).error);
  if (node.kind === 'call' && !node.name) typeErrors.push('Keyword name cannot be empty.');
  if (node.kind === 'var' || node.kind === 'variable')
    typeErrors.push(findDefinitionTypeError(stripAssignMark(node.name?.text ?? '')));
  if (node.kind === 'for' && node.flavor)
    typeErrors.push(...node.assign.map(({ text }) => findLoopVariableTypeError(text)));
  if (node.kind === 'import' && !node.name) typeErrors.push(`${node.cells[0]?.text} setting requires value.`);
  const later =
    node.errors.length > 0 && 'end' in node ? [...('branches' in node ? node.branches.slice(1) : []), node.end] : [];
  const own = node.errors.filter((error) => !later.some((part) => part?.errors.includes(error)));
  return [...typeErrors.filter((error) => error !== undefined), ...own];
}

function unknownSetting({ keywords }: Scope, cell: Token, message: string): Diagnostic {
  const range = rangeOf(cell);
  const words = cell.text.split(' ');
  const length = [3, 2, 1].find(
    (count) => count < words.length && translateSetting(words.slice(0, count).join(' '), keywords.languages),
  );
  if (length) {
    const cells = [words.slice(0, length).join(' '), words.slice(length).join(' ')];
    return finding('error', 'single-space', range, message, separateInto(range, cells));
  }
  const similar = message.split('\n    ').slice(1, 4);
  const fixes = similar.map((name) => changeTo(range, cell.text.startsWith('[') ? `[${name}]` : name));
  return finding('error', 'syntax', range, message, { fixes });
}

function unclosedVariables({ node, statement }: Row): Diagnostic[] {
  if (node.kind === 'invalid' || (node.kind === 'setting' && node.name.endsWith('Tags'))) return [];
  const found: Diagnostic[] = [];
  for (const cell of statement.cells) {
    const isResolved = cell.type === 'argument' || cell.type === 'condition';
    const unclosed = isResolved && cell.text.includes('{') && findUnclosed(cell.text);
    if (unclosed) found.push(finding('error', 'syntax', rangeOf(cell, unclosed.start), unclosed.message));
  }
  return found;
}

const findUnclosed = cachedByText((text) => {
  const last = searchVariables(text, { identifiers: '$@&%' }).at(-1);
  return last?.kind === 'unclosed' ? last : null;
});
