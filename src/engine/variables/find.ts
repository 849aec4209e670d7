/** Finds what a name means: a stored variable, a number, an empty value, an expression, or the environment. */
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { PyError } from '../../values/errors';
import { describePyError } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { DataError, VariableError } from '../errors';
import { evaluatePlain } from './evaluation';
import { BASE_NAME, type BareName, parseBareName } from './names';
import { environmentVariableNotFound, variableNotFound } from './not-found';
import type { Variables } from './variables';

export function findValue(identifier: string, name: BareName, variables: Variables): Value {
  if (identifier === '%') return findInEnvironment(name.text, variables.environment.host.environment);
  const stored = variables.store.read(name.key);
  if (stored !== undefined) return stored;
  if (identifier === '$' && name.number !== undefined) return name.number;
  if (name.key === 'empty') return identifier === '$' ? '' : identifier === '@' ? new PyTuple([]) : new PyDict();
  try {
    if (name.expression !== undefined) return variables.evaluate(name.expression);
    if (name.extended) {
      const base = findValue('$', parseBareName(name.extended.base), variables);
      return evaluatePlain(name.extended.source, variables, new Map([[BASE_NAME, base]]));
    }
  } catch (error) {
    if (!(error instanceof DataError || error instanceof PyError)) throw error;
    // The cause would quote a piece of the secret, which masking cannot recognise. It does recognise the whole name.
    if (splitsSecret(name, variables)) throw new VariableError(`Variable '${identifier}{${name.text}}' not found.`);
    const cause = error instanceof PyError ? describePyError(error) : error.message;
    throw new VariableError(`Resolving variable '${identifier}{${name.text}}' failed: ${cause}`);
  }
  throw variableNotFound(`${identifier}{${name.text}}`, variables.store);
}

/** Whether a secret runs from the base of an extended name into what follows it. */
function splitsSecret({ text, expression, extended }: BareName, { environment: { mask } }: Variables): boolean {
  if (!extended || expression !== undefined || !mask) return false;
  return mask.hide(text) !== mask.hide(extended.base) + mask.hide(text.slice(extended.base.length));
}

function findInEnvironment(text: string, environment: ReadonlyMap<string, string>): string {
  const equals = text.indexOf('=');
  if (equals !== -1) return environment.get(text.slice(0, equals)) ?? text.slice(equals + 1);
  const value = environment.get(text);
  if (value === undefined) throw environmentVariableNotFound(`%{${text}}`, environment);
  return value;
}
