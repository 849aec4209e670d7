import { splitFromEquals } from '../../syntax/escapes';
import { isAssign } from '../../syntax/variables';
import { joinErrors } from '../../text/wording';
import { checkedType, splitType } from '../conversion/variable-type';
import { DataError } from '../errors';
import type { ArgumentSpec, Parameter, ParameterKind, TypeInfo } from './spec';

/** Reads the cells of an `[Arguments]` setting. With errors, the specification holds what could be understood. */
export function parseUserArguments(cells: readonly string[]): { spec: ArgumentSpec; errors: string[] } {
  const parameters: Parameter[] = [];
  const errors: string[] = [];
  let afterVarargs = false;
  let afterDefault = false;
  for (const cell of cells) {
    const { identifier, ...parameter } = readDeclaration(cell, errors);
    const add = (kind: ParameterKind): void => void parameters.push({ ...parameter, kind });
    if (parameters.at(-1)?.kind === 'VAR_NAMED') {
      errors.push('Only last argument can be kwargs.');
    } else if (identifier === '&') {
      add('VAR_NAMED');
    } else if (identifier === '@') {
      if (afterVarargs) errors.push('Cannot have multiple varargs.');
      else if (parameter.name !== '') add('VAR_POSITIONAL');
      afterVarargs = true;
    } else if (afterVarargs) {
      add('NAMED_ONLY');
    } else {
      if (afterDefault && parameter.default === undefined) errors.push('Non-default argument after default arguments.');
      afterDefault ||= parameter.default !== undefined;
      add('POSITIONAL_OR_NAMED');
    }
  }
  return { spec: { parameters }, errors };
}

interface Declaration extends Omit<Parameter, 'kind'> {
  readonly identifier: string;
}

/** A faulty cell still counts as an argument, without a default. */
function readDeclaration(cell: string, errors: string[]): Declaration {
  const [variable, fallback] = splitFromEquals(cell);
  if (variable !== '@{}' && !isAssign(variable)) {
    errors.push(`Invalid argument syntax '${cell}'.`);
    return { identifier: '$', name: cell };
  }
  const identifier = variable.charAt(0);
  if (fallback !== undefined && identifier !== '$') {
    const kind = identifier === '@' ? 'list' : 'dictionary';
    errors.push(`Only normal arguments accept default values, ${kind} arguments like '${variable}' do not.`);
  }
  const { name, type: typeText } = splitType(variable);
  let type: TypeInfo | undefined;
  try {
    type = typeText === undefined ? undefined : checkedType(typeText);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    errors.push(`Invalid argument '${variable}': ${error.message}`);
  }
  return { identifier, name: name.slice(2, -1), type, default: identifier === '$' ? fallback : undefined };
}

/** The errors of `parseUserArguments` as the one that the keyword fails with. */
export function invalidSpecification(errors: readonly string[]): string | undefined {
  return errors.length > 0 ? `Invalid argument specification: ${joinErrors(errors)}` : undefined;
}
