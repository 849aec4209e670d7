/** Every keyword call of a file, those inside `Run Keyword` and its kin too, and what each one means. */
import { layoutOf } from '../../engine/arguments/layout';
import type { Parameter } from '../../engine/arguments/spec';
import { DataError } from '../../engine/errors';
import type { Keyword, NestedCall } from '../../engine/keywords/keyword';
import type { Lookup } from '../../engine/keywords/lookup';
import { splitFromEquals } from '../../syntax/escapes';
import { type Token, textsOf } from '../../syntax/tokens';
import { containsVariable, isDictVariable, isListVariable } from '../../syntax/variables';
import { templateOf } from './document';
import type { Row } from './rows';
import { lookUp, type Scope, scopeOf } from './scope';
import { cachedByRevision } from './workspace';

export interface Invocation {
  /** A template's setting has no arguments, and each of its rows has the setting's `name`. */
  readonly role: 'step' | 'fixture' | 'nested' | 'template' | 'template-row';
  readonly name: Token;
  readonly args: readonly Token[];
  readonly lookup: Lookup;
  /** Its failure would be caught. */
  readonly guarded: boolean;
}

export interface Call extends Invocation {
  readonly row: Row;
}

const CATCHING = /^Run Keyword And (Expect Error|Ignore Error|Return Status|Warn On Failure)$/;
const MAX_NESTING = 50;

export const callsOf = cachedByRevision((workspace, document): readonly Call[] => {
  const scope = scopeOf(workspace, document);
  const calls: Call[] = [];
  for (const row of document.rows) {
    const { node, within } = row;
    const add = (role: Call['role'], name: Token | undefined, args: readonly Token[]): void => {
      if (!name) return;
      for (const call of invocations(scope, role, name, args, within.guarded)) calls.push(Object.assign(call, { row }));
    };
    if (node.kind === 'call') add('step', node.name, node.args);
    else if (node.kind === 'template-arguments') add('template-row', templateOf(document, within.unit), node.cells);
    else if (node.kind === 'setting' && node.values[0]?.type === 'keyword' && !/^(none)?$/i.test(node.values[0].text)) {
      add(node.name.endsWith('Template') ? 'template' : 'fixture', node.values[0], node.values.slice(1));
    }
  }
  return calls;
});

/** A call, and then the calls that it makes with its arguments. */
export function invocations(
  scope: Scope,
  role: Invocation['role'],
  name: Token,
  args: readonly Token[],
  guarded = false,
  depth = 0,
): Invocation[] {
  const lookup = lookUp(scope, name.text);
  const found: Invocation[] = [{ role, name, args, lookup, guarded }];
  if (lookup.kind !== 'found' || lookup.keyword.kind !== 'library' || depth > MAX_NESTING) return found;
  const { keyword } = lookup;
  const cells = textsOf(args);
  let next = keyword.resolves ?? 0;
  if (typeof keyword.dryRun !== 'function' || cells.slice(0, next).some((cell) => isListVariable(cell))) return found;
  for (const nested of nestedCalls(keyword.dryRun, cells)) {
    const written = [nested.name, ...nested.args];
    while (next < cells.length && !written.every((text, index) => cells[next + index] === text)) next++;
    const [inner, ...innerArgs] = args.slice(next, next + written.length);
    const caught = guarded || CATCHING.test(keyword.name);
    if (inner) found.push(...invocations(scope, 'nested', inner, innerArgs, caught, depth + 1));
    next += written.length;
  }
  return found;
}

function nestedCalls(list: (cells: readonly string[]) => NestedCall[], cells: readonly string[]): NestedCall[] {
  try {
    return list(cells);
  } catch (error) {
    if (error instanceof DataError) return [];
    throw error;
  }
}

/** Whether only a run can tell which keyword the name means. */
export function isDynamic({ role, name }: Invocation): boolean {
  return role !== 'step' && (containsVariable(name.text, '$@&%') || name.text.includes('\\'));
}

export interface BoundArgument {
  readonly cell: Token;
  /** Unknown after a list variable. */
  readonly parameter: Parameter | undefined;
  /** Where the value starts in the cell: past the `name=` of a named argument, and otherwise 0. */
  readonly valueStart: number;
}

export function takesNamedArguments(keyword: Keyword): boolean {
  return keyword.kind === 'user' || keyword.resolves === undefined;
}

export function bindArguments(keyword: Keyword, args: readonly Token[]): BoundArgument[] {
  const { positional, positionalOnlyCount, varPositional, varNamed, byName } = layoutOf(keyword.args);
  const embedded = keyword.kind === 'library' ? (keyword.embedded?.names.length ?? 0) : 0;
  let lost = false;
  return args.map((cell, index) => {
    const [name, value] = splitFromEquals(cell.text);
    const mayBeNamed = value !== undefined && index + embedded >= positionalOnlyCount && takesNamedArguments(keyword);
    const named = mayBeNamed ? (byName.get(name) ?? varNamed) : undefined;
    lost ||= named !== undefined || isListVariable(cell.text) || isDictVariable(cell.text);
    if (named) return { cell, parameter: named, valueStart: name.length + 1 };
    return { cell, parameter: lost ? undefined : (positional[index + embedded] ?? varPositional), valueStart: 0 };
  });
}
