/** The places in a file that give a variable a value. */
import { splitFromEquals } from '../../syntax/escapes';
import type { Token } from '../../syntax/tokens';
import type { Definition } from '../../syntax/tree';
import { containsVariable, findVariables, wholeVariable } from '../../syntax/variables';
import { cachedByIdentity, cachedByText } from '../../text/cache';
import { normalizeName } from '../../text/normalize';
import { builtInCallsOf, builtInKey } from './builtin-calls';
import type { Document } from './document';
import { type Row, unitsOf } from './rows';

export interface VariableDefinition {
  /** Without braces or type. */
  readonly name: string;
  readonly path: string;
  readonly cell: Token;
  /** Where `name` starts in the cell. */
  readonly start: number;
  /** `file` is the Variables section, and `run` is a test, suite or global variable that a step sets. */
  readonly reach: 'argument' | 'local' | 'file' | 'run';
  readonly unit: Definition | undefined;
  readonly row: Row | undefined;
}

export interface VariableDefinitions {
  /** By key. A name that is put together at run time has the key `DYNAMIC`. */
  readonly shared: ReadonlyMap<string, readonly VariableDefinition[]>;
  readonly locals: ReadonlyMap<Definition | undefined, ReadonlyMap<string, readonly VariableDefinition[]>>;
}

/** No normalized name has a space. */
export const DYNAMIC = ' ';

export const keyOf: (name: string) => string = cachedByText((name) =>
  containsVariable(name) ? DYNAMIC : normalizeName(name),
);

export const variableDefinitionsOf = cachedByIdentity((document: Document): VariableDefinitions => {
  const shared = new Map<string, VariableDefinition[]>();
  const locals = new Map<Definition | undefined, Map<string, VariableDefinition[]>>();
  const add = (
    name: string,
    cell: Token,
    start: number,
    reach: VariableDefinition['reach'],
    unit?: Definition,
    row?: Row,
  ): void => {
    const isLocal = reach === 'argument' || reach === 'local';
    const table = isLocal ? (locals.get(unit) ?? new Map<string, VariableDefinition[]>()) : shared;
    if (isLocal) locals.set(unit, table);
    const key = keyOf(name);
    const same = table.get(key) ?? [];
    same.push({ name, path: document.path, cell, start, reach, unit, row });
    table.set(key, same);
  };
  for (const unit of unitsOf(document.tree)) {
    for (const { base, start } of unit.kind === 'keyword' ? findVariables(unit.name.text, { identifiers: '$' }) : []) {
      add(base.split(':')[0] ?? '', unit.name, start + 2, 'argument', unit);
    }
  }
  for (const row of document.rows) {
    const declares = row.node.kind === 'setting' && row.node.name === 'Arguments';
    for (const cell of row.statement.cells) {
      const name = cell.type === 'assign' || declares ? assignedName(cell.text) : null;
      if (name !== null) add(name, cell, 2, declares ? 'argument' : reachOf(row), row.within.unit, row);
    }
  }
  for (const { effect, args, row } of builtInCallsOf(document)) {
    const [cell] = args;
    if (!cell || (effect !== 'share' && effect !== 'set')) continue;
    const { name, start } = nameInCell(cell.text);
    add(name, cell, start, effect === 'share' ? 'run' : 'local', row.within.unit, row);
  }
  return { shared, locals };
});

const assignedName = cachedByText((text): string | null => {
  const match = wholeVariable(splitFromEquals(text)[0].trim(), { parseType: true });
  return match && match.items.length === 0 ? match.base : null;
});

function reachOf({ node }: Row): VariableDefinition['reach'] {
  if (node.kind === 'variable') return 'file';
  return node.kind === 'var' && (node.scope ?? 'LOCAL').toUpperCase() !== 'LOCAL' ? 'run' : 'local';
}

/** The name in `${name}`, `\${name}` or `$name`, as keywords that take a variable's name accept it. */
export function nameInCell(text: string): { name: string; start: number } {
  const start = /^\\?[$@&]\{?/.exec(text)?.[0].length ?? 0;
  return { name: text[start - 1] === '{' ? text.slice(start, text.lastIndexOf('}')) : text.slice(start), start };
}

/** What is certain of a value before a run. */
export type KnownValue = { readonly kind: 'number' } | { readonly kind: 'text'; readonly text: string };

const RETURN_NUMBERS = new Set(['getlength', 'getcount', 'getlinecount', 'converttointeger', 'converttonumber']);

export function valueOfDefinition({ cell, row }: VariableDefinition): KnownValue | undefined {
  if (!cell.text.startsWith('$')) return undefined;
  const type = wholeVariable(splitFromEquals(cell.text)[0].trim(), { parseType: true })?.type;
  if (type !== undefined) return /^(int|float)$/.test(type) ? { kind: 'number' } : undefined;
  const node = cell.type === 'assign' ? row?.node : undefined;
  if (node?.kind === 'for') return node.flavor === 'IN RANGE' ? { kind: 'number' } : undefined;
  if (node?.kind === 'variable' || node?.kind === 'var') return valueOfCells(node.values);
  if (node?.kind !== 'call' || node.assign.length > 1) return undefined;
  const key = builtInKey(node.name?.text ?? '');
  if (RETURN_NUMBERS.has(key)) return { kind: 'number' };
  return key === 'setvariable' ? valueOfCells(node.args) : undefined;
}

export function valueOfCells([cell, surplus]: readonly Token[]): KnownValue | undefined {
  if (!cell || surplus) return undefined;
  if (/^\$\{-?\d+(\.\d+)?\}$/.test(cell.text)) return { kind: 'number' };
  return containsVariable(cell.text, '$@&%') ? undefined : { kind: 'text', text: cell.text };
}
