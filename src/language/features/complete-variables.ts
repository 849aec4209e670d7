import { isEscapedAt } from '../../syntax/variables';
import { baseName } from '../../text/paths';
import { bindArguments, type Invocation } from '../analysis/calls';
import type { Scope } from '../analysis/scope';
import { DYNAMIC } from '../analysis/variable-definitions';
import { localsOf, sharedVariablesOf } from '../analysis/variable-scope';
import type { Completion } from '../protocol';
import { rangeOf } from '../ranges';
import type { Cursor } from './cursor';

/** `undefined` when no variable is being typed. */
export function completeVariables(
  scope: Scope,
  cursor: Cursor,
  invocation: Invocation | undefined,
): Completion[] | undefined {
  const { cell, after, unit, position } = cursor;
  const bare = isExpression(cursor, invocation) ? /\$[\p{L}\d_]*$/u.exec(cell.text) : null;
  const match = bare ?? /[$@&]\{[^{}]*$|\$$/.exec(cell.text);
  if (!match || isEscapedAt(cell.text, match.index)) return undefined;
  const rest = (bare ? /^[\p{L}\d_]*/u : /^(?:[\p{L}\d_]| (?! ))*\}/u).exec(after)?.[0] ?? '';
  const range = rangeOf(cell, match.index, cell.text.length + rest.length);
  const items = new Map<string, Completion>();
  const offer = (key: string, name: string, detail: string, rank: number): void => {
    if (key === DYNAMIC || items.has(key) || (bare && !/^[\p{L}_][\p{L}\d_ ]*$/u.test(name))) return;
    const label = bare ? `$${name.replaceAll(' ', '_')}` : `${match[0].charAt(0)}{${name}}`;
    items.set(key, { label, kind: 'variable', range, text: label, detail, rank });
  };
  for (const [key, [first]] of localsOf(scope, unit)) {
    if (first && first.cell.line < position.line) offer(key, first.name, first.reach, 1);
  }
  const { defined, outside } = sharedVariablesOf(scope);
  for (const [key, [first]] of defined) if (first) offer(key, first.name, baseName(first.path), 2);
  for (const [key, { name, origin, path }] of outside) offer(key, name, origin, path ? 2 : 3);
  return [...items.values()];
}

function isExpression({ cell, before }: Cursor, invocation: Invocation | undefined): boolean {
  if (cell.text.lastIndexOf('${{') > cell.text.lastIndexOf('}}')) return true;
  if (/^(IF|ELSE IF|WHILE)$/.test(before.at(-1)?.text ?? '')) return true;
  if (invocation?.lookup.kind !== 'found') return false;
  return bindArguments(invocation.lookup.keyword, invocation.args).at(-1)?.parameter?.type?.name === 'Expression';
}
