/** Syntax errors of statements that create variables. They are found when a file is built. */

import { splitFromEquals } from '../../syntax/escapes';
import { isAssign, isDictVariable } from '../../syntax/variables';
import { splitType, variableType } from '../conversion/variable-type';
import { DataError } from '../errors';

/** For a Variables row or a VAR. `name` is without its `=`. */
export function validateDefinition(name: string, values: readonly string[]): string[] {
  if (!isAssign(name, { allowNested: true })) return [`Invalid variable name '${name}'.`];
  const badItems = name.startsWith('&')
    ? values.filter((cell) => !isDictVariable(cell) && splitFromEquals(cell)[1] === undefined)
    : [];
  const typeError = findTypeError(name);
  return [...badItems.map(invalidDictionaryItem), ...(typeError ? [`Invalid variable '${name}': ${typeError}`] : [])];
}

export function validateLoopVariable(name: string): string[] {
  if (!name.startsWith('$') || !isAssign(name)) return [`Invalid FOR loop variable '${name}'.`];
  const typeError = findTypeError(name);
  return typeError ? [`Invalid FOR loop variable '${name}': ${typeError}`] : [];
}

export function invalidDictionaryItem(cell: string): string {
  return (
    `Invalid dictionary variable item '${cell}'. ` +
    "Items must use 'name=value' syntax or be dictionary variables themselves."
  );
}

function findTypeError(name: string): string | undefined {
  const { type } = splitType(name);
  try {
    if (type !== undefined) variableType(name, type);
    return undefined;
  } catch (error) {
    if (error instanceof DataError) return error.message;
    throw error;
  }
}
