/** The value that the cells of a Variables row or a VAR make. */

import { splitFromEquals } from '../../syntax/escapes';
import { isDictVariable, isListVariable } from '../../syntax/variables';
import { cachedByText } from '../../text/cache';
import { DotDict, type Entry, entriesOf } from '../../values/containers/dict';
import { PyError } from '../../values/errors';
import { hashKey } from '../../values/hash';
import { str } from '../../values/repr';
import { safeStr } from '../../values/robot-view';
import { Secret } from '../../values/secret';
import { join as joinTexts } from '../../values/strings/search';
import type { Value } from '../../values/value';
import type { TypeInfo } from '../arguments/spec';
import { convert } from '../conversion/convert';
import { standardType } from '../conversion/type-names';
import { splitType, variableType } from '../conversion/variable-type';
import { DataError, VariableError } from '../errors';
import type { VariableDefinition } from '../model';
import { nameOf, resolveReference } from './replace';
import { markAsSecret } from './secret-environment';
import { templateOf } from './template';
import type { Variables } from './variables';

type Definition = Pick<VariableDefinition, 'name' | 'values' | 'separator'>;

export function resolveValue(definition: Definition, variables: Variables): Value {
  const { name, values, separator } = definition;
  const typeText = splitType(name).type;
  const type = typeText === undefined ? undefined : variableType(name, typeText);
  let value: Value;
  if (name.startsWith('$')) value = resolveScalar(definition, type, variables);
  else if (separator !== undefined) throw new DataError('Only scalar variables support separators.');
  else if (name.startsWith('@')) value = resolveList(values, type?.nested?.[0], variables);
  else value = resolveDictionary(values, type?.nested ?? [], variables);
  if (!type) return value;
  try {
    return convert(value, type, { kind: 'Value', languages: variables.environment.languages() });
  } catch (error) {
    throw error instanceof PyError ? new DataError(error.message) : error;
  }
}

const SEPARATOR_MARKER = 'SEPARATOR=';

function resolveScalar({ values, separator }: Definition, type: TypeInfo | undefined, variables: Variables): Value {
  const first = values[0];
  if (separator === undefined && first !== undefined) {
    if (first.startsWith(SEPARATOR_MARKER))
      return join(values.slice(1), first.slice(SEPARATOR_MARKER.length), variables);
    if (values.length === 1 && !isListVariable(first)) return resolveCell(first, type, variables);
  }
  return join(values, separator ?? ' ', variables);
}

function join(cells: readonly string[], separator: string, variables: Variables): string {
  const between = variables.replaceString(separator);
  return joinTexts(
    between,
    variables.replaceList(cells).map((value) => str(value)),
  );
}

function resolveList(cells: readonly string[], itemType: TypeInfo | undefined, variables: Variables): Value[] {
  if (!isSecret(itemType)) return variables.replaceList(cells);
  return cells.flatMap((cell) =>
    isListVariable(cell) ? variables.replaceList([cell]) : [resolveSecret(cell, variables)],
  );
}

function resolveDictionary(cells: readonly string[], types: readonly TypeInfo[], variables: Variables): Value {
  const entries: Entry[] = [];
  for (const cell of cells) {
    const item = splitItem(cell);
    if (item) entries.push([resolveCell(item[0], types[0], variables), resolveCell(item[1], types[1], variables)]);
    else for (const entry of entriesOf(variables.replaceScalar(cell))) entries.push(entry);
  }
  try {
    // An ordered dictionary words this failure without naming itself.
    for (const [key] of entries) hashKey(key);
    return new DotDict(entries);
  } catch (error) {
    throw error instanceof PyError ? new DataError(`Creating dictionary variable failed: ${error.message}`) : error;
  }
}

/** `null` for a dictionary variable. */
const splitItem = cachedByText((cell): readonly [key: string, value: string] | null => {
  if (isDictVariable(cell)) return null;
  const [key, value] = splitFromEquals(cell);
  if (value !== undefined) return [key, value];
  const rule = "Items must use 'name=value' syntax or be dictionary variables themselves.";
  throw new DataError(`Invalid dictionary variable item '${cell}'. ${rule}`);
});

function isSecret(type: TypeInfo | undefined): boolean {
  return type !== undefined && standardType(type.name) === 'secret';
}

function resolveCell(cell: string, type: TypeInfo | undefined, variables: Variables): Value {
  return isSecret(type) ? resolveSecret(cell, variables) : variables.replaceScalar(cell);
}

/** A cell makes a secret when it holds one, or an environment variable. Literal text alone does not. */
function resolveSecret(cell: string, variables: Variables): Value {
  const template = templateOf(cell);
  if (template.kind === 'text') return template.text;
  let secret = false;
  const values = (template.kind === 'variable' ? [template] : template.parts).map((part) => {
    if (typeof part === 'string') return part;
    const value = resolveReference(part, variables, false);
    if (part.identifier === '%') markAsSecret(nameOf(part, variables).text.replace(/=.*/s, ''), variables);
    secret ||= part.identifier === '%' || value instanceof Secret;
    return value;
  });
  if (template.kind === 'variable' && template.identifier !== '%') return values[0] ?? null;
  if (template.kind === 'mixed' && template.error !== undefined) throw new VariableError(template.error);
  const text = values.map((value) => safeStr(value instanceof Secret ? value.value : value)).join('');
  return secret ? new Secret(text) : text;
}
