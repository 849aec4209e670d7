/** Faults in the types of variables, which the parser cannot judge. They are found when a file is built. */
import { isAssign } from '../../syntax/variables';
import { splitType, variableType } from '../conversion/variable-type';
import { DataError } from '../errors';

/** For a Variables row or a VAR. `name` is without its `=`. */
export function findDefinitionTypeError(name: string): string | undefined {
  return findTypeError('variable', name);
}

export function findLoopVariableTypeError(name: string): string | undefined {
  return findTypeError('FOR loop variable', name);
}

function findTypeError(kind: string, name: string): string | undefined {
  const { type } = splitType(name);
  try {
    if (type !== undefined && isAssign(name, { allowNested: true })) variableType(name, type);
    return undefined;
  } catch (error) {
    if (error instanceof DataError) return `Invalid ${kind} '${name}': ${error.message}`;
    throw error;
  }
}
