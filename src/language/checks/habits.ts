/** Habits from other languages that give valid syntax with another meaning. */
import { textsOf } from '../../syntax/tokens';
import type { CallNode, ForNode, IfNode } from '../../syntax/tree';
import { stripAssignMark, wholeVariable } from '../../syntax/variables';
import type { Row } from '../analysis/rows';
import { lookUp, type Scope } from '../analysis/scope';
import { findMeaning } from '../analysis/variable-scope';
import { EXPLANATIONS } from '../explanations';
import { isOperator, looksLikeValue } from '../markers';
import type { Diagnostic } from '../protocol';
import { changeTo, quickFix, rangeOf, SEPARATOR, spanOf } from '../ranges';
import { finding } from './finding';

/** `IF    $a    ==    1` is an inline IF that calls a keyword named `==`. */
export function checkSplitCondition(node: IfNode): Diagnostic | undefined {
  const [branch, surplus] = node.branches;
  const [condition, call] = [branch?.cells.at(-1), branch?.body[0]];
  if (!node.inline || surplus || !condition || call?.kind !== 'call' || !call.name || !isOperator(call.name.text))
    return undefined;
  const cells = [condition, ...call.cells];
  const fixes = [
    quickFix('Join into one condition', { range: spanOf(condition, cells.at(-1)), text: textsOf(cells).join(' ') }),
  ];
  const message = `No keyword with name '${call.name.text}' found.`;
  return finding('error', 'expression', rangeOf(call.name), message, {
    explanation: EXPLANATIONS.splitCondition,
    fixes,
  });
}

/** `${price} =    3` calls a keyword named `3`. */
export function checkPlainAssignment(
  scope: Scope,
  { assign: [target, surplus], name }: CallNode,
): Diagnostic | undefined {
  if (!target) return undefined;
  const value = name ?? surplus;
  const isPlain = name
    ? !surplus && looksLikeValue(name.text) && lookUp(scope, name.text).kind === 'missing'
    : target.text.endsWith('=');
  if (!value || !isPlain) return undefined;
  const fixes = [
    quickFix('Set it with VAR', { range: rangeOf(target), text: `VAR${SEPARATOR}${stripAssignMark(target.text)}` }),
  ];
  const message = name ? `No keyword with name '${name.text}' found.` : 'Keyword name cannot be empty.';
  return finding(name && scope.open ? 'warning' : 'error', 'unknown-keyword', rangeOf(value), message, {
    explanation: EXPLANATIONS.plainAssignment,
    fixes,
  });
}

export function checkLoops(scope: Scope): Diagnostic[] {
  return scope.document.rows.flatMap(
    (row) => (row.node.kind === 'for' && row.statement === row.node && checkLoop(scope, row, row.node)) || [],
  );
}

function checkLoop(
  scope: Scope,
  { within }: Row,
  { flavor, values: [cell, surplus] }: ForNode,
): Diagnostic | undefined {
  const variable = cell && !surplus && flavor === 'IN' ? wholeVariable(cell.text, { identifiers: '$' }) : undefined;
  const meaning = variable?.items.length === 0 ? findMeaning(scope, within.unit, variable.base) : undefined;
  if (!cell || !meaning || meaning.name !== variable?.base || meaning.outside) return undefined;
  if (![...meaning.locals, ...meaning.shared].every((definition) => definition.cell.text.startsWith('@')))
    return undefined;
  const advice = {
    explanation: EXPLANATIONS.listAsOneItem,
    fixes: [changeTo(rangeOf(cell), `@${cell.text.slice(1)}`)],
  };
  return finding(
    'warning',
    'arguments',
    rangeOf(cell),
    'This loop has one round, with the whole list as its item.',
    advice,
  );
}
