import { splitFromEquals } from '../../syntax/escapes';
import { containsVariable, isDictVariable, isListVariable } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import { entriesOf } from '../../values/containers/dict';
import { plainOf, type Value } from '../../values/value';
import type { ConversionContext } from '../conversion/converter';
import { DataError } from '../errors';
import type { Variables } from '../variables/variables';
import { convertArgument } from './convert-argument';
import { type Layout, layoutOf } from './layout';
import type { ArgumentSpec, Parameter } from './spec';
import { findCallProblem } from './validate';

export interface ResolvedArguments {
  readonly positional: Value[];
  /** In the order given. When a name is repeated, the last one counts. */
  readonly named: [name: string, value: Value][];
}

export interface ResolveOptions extends ConversionContext {
  /** How messages name the callee: `Keyword 'BuiltIn.Log'`, `Library 'XML'`. */
  readonly owner: string;
  /** With `false`, `name=value` is an ordinary positional value. */
  readonly resolveNamed?: boolean;
  /** Only this many positional values have their variables replaced; the rest stay cells. */
  readonly resolveUntil?: number;
  /** Checks what can be checked without replacing variables, as when there are none. */
  readonly dryRun?: boolean;
  /** Resolved values from a library keyword's name, which fill its first parameters. */
  readonly embedded?: readonly Value[];
  /** With `false`, no value is converted, not even by a default value. */
  readonly convert?: boolean;
}

/** A `name=value` cell, or a dictionary variable, which has no value part. */
type NamedCell = readonly [name: string, value: string | undefined];

const NO_CELLS: readonly NamedCell[] = [];
const NO_NAMES: readonly string[] = [];

/** Turns the cells of a call into checked and converted values. Defaults are not filled in. */
export function resolveArguments(
  spec: ArgumentSpec,
  cells: readonly Value[],
  scope: Variables | undefined,
  options: ResolveOptions,
): ResolvedArguments {
  const layout = layoutOf(spec);
  const variables = options.dryRun ? undefined : scope;
  const embeddedCount = options.embedded?.length ?? 0;
  const firstNamed =
    options.resolveNamed === false ? cells.length : findFirstNamed(layout, cells, variables, embeddedCount);
  const hasNamed = firstNamed < cells.length;
  const positionalCells = hasNamed ? cells.slice(0, firstNamed) : cells;
  const namedCells = hasNamed ? cells.slice(firstNamed).map((cell) => readNamedCell(cell, options.owner)) : NO_CELLS;

  const positional = variables
    ? variables.replaceList(positionalCells, { until: options.resolveUntil })
    : [...positionalCells];
  if (options.embedded) positional.unshift(...options.embedded);
  const named = hasNamed ? replaceNamed(namedCells, variables) : [];

  if (variables || !hasUnknownCount(positional, namedCells)) {
    const names = hasNamed ? named.map(([name]) => name) : NO_NAMES;
    const problem = findCallProblem(layout, positional.length, names, embeddedCount);
    if (problem) throw new DataError(`${options.owner} ${problem}.`);
  }
  const resolved = { positional, named };
  if (options.convert !== false)
    convertInPlace(layout, resolved, options, variables ? convertArgument : convertLiteral);
  return resolved;
}

const splitCell = cachedByText((cell): NamedCell | null => {
  const parts = splitFromEquals(cell);
  return parts[1] !== undefined || isDictVariable(cell) ? parts : null;
});

function findFirstNamed(
  layout: Layout,
  cells: readonly Value[],
  variables: Variables | undefined,
  embeddedCount: number,
): number {
  for (let index = Math.max(layout.positionalOnlyCount - embeddedCount, 0); index < cells.length; index++) {
    const cell = cells[index];
    const parts = typeof cell === 'string' ? splitCell(cell) : null;
    if (parts && (parts[1] === undefined || layout.varNamed || namesParameter(layout, parts[0], variables))) {
      return index;
    }
  }
  return cells.length;
}

function namesParameter(layout: Layout, cell: string, variables: Variables | undefined): boolean {
  if (layout.byName.size === 0) return false;
  try {
    const name = variables ? variables.replaceScalar(cell) : cell;
    return typeof name === 'string' && layout.byName.has(name);
  } catch (error) {
    if (error instanceof DataError) return false;
    throw error;
  }
}

function readNamedCell(cell: Value, owner: string): NamedCell {
  const parts = typeof cell === 'string' ? splitCell(cell) : null;
  if (!parts) throw new DataError(`${owner} got positional argument after named arguments.`);
  return parts;
}

function replaceNamed(cells: readonly NamedCell[], variables: Variables | undefined): [string, Value][] {
  if (!variables) return cells.map(([name, value]) => [name, value ?? name]);
  const named: [string, Value][] = [];
  for (const [nameCell, valueCell] of cells) {
    const first = variables.replaceScalar(nameCell);
    const pairs = valueCell === undefined ? entriesOf(first) : [[first, variables.replaceScalar(valueCell)] as const];
    for (const [key, value] of pairs) {
      const name = plainOf(key);
      if (typeof name !== 'string') throw new DataError('Argument names must be strings.');
      named.push([name, value]);
    }
  }
  return named;
}

function hasUnknownCount(positional: readonly Value[], named: readonly NamedCell[]): boolean {
  return (
    positional.some((cell) => typeof cell === 'string' && isListVariable(cell)) ||
    named.some(([, value]) => value === undefined)
  );
}

function convertLiteral(parameter: Parameter, cell: Value, context: ConversionContext): Value {
  return typeof cell === 'string' && containsVariable(cell, '$@&%') ? cell : convertArgument(parameter, cell, context);
}

function convertInPlace(
  layout: Layout,
  { positional, named }: ResolvedArguments,
  context: ConversionContext,
  convert: typeof convertArgument,
): void {
  for (let index = 0; index < positional.length; index++) {
    const parameter = layout.positional[index] ?? layout.varPositional;
    if (parameter) positional[index] = convert(parameter, positional[index] ?? null, context);
  }
  for (const pair of named) {
    const parameter = layout.byName.get(pair[0]) ?? layout.varNamed;
    if (parameter) pair[1] = convert(parameter, pair[1], context);
  }
}
