import { cachedByText } from '../text/cache';
import { plural } from '../text/wording';
import { type PyError, typeError } from './errors';
import type { NamedArguments, Value } from './value';

export interface Signature {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly required: number;
  readonly positionalOnly: number;
  /** How many of the parameters can be given by position. */
  readonly positional: number;
  readonly variadic: boolean;
}

/** Reads Python's notation with `?` for optional parameters: `round(number, ndigits?)`, `sort(*, key?)`, `abs(x, /)`. */
export const parseSignature = cachedByText((text): Signature => {
  const [name = '', list = ''] = text.split(/[()]/);
  const parameters: string[] = [];
  const signature = { name, parameters, required: 0, positionalOnly: 0, positional: Infinity, variadic: false };
  for (const part of list.match(/[^, ]+/g) ?? []) {
    if (part === '/') signature.positionalOnly = parameters.length;
    else if (part.startsWith('*')) {
      signature.positional = parameters.length;
      signature.variadic = part !== '*';
    } else if (part.endsWith('?')) parameters.push(part.slice(0, -1));
    else signature.required = parameters.push(part);
  }
  signature.positional = Math.min(signature.positional, parameters.length);
  return signature;
});

/** The arguments in the order of the parameters, with holes for those left out, and then the variadic ones. */
export function bindArguments(signature: Signature, positional: Value[], named?: NamedArguments, owner = ''): Value[] {
  const { name, parameters, required, positionalOnly } = signature;
  const count = positional.length;
  if (!named?.size && count >= required && count <= signature.positional) return positional;
  const qualified = owner ? `${owner}.${name}` : name;
  if (named?.size && positionalOnly === parameters.length) throw typeError(`${qualified}() takes no keyword arguments`);
  if ((count > signature.positional && !signature.variadic) || count < Math.min(required, positionalOnly)) {
    throw wrongCount(signature, qualified, count);
  }
  const bound = positional.slice(0, signature.positional);
  bound.length = parameters.length;
  for (const [key, value] of named ?? []) {
    const index = parameters.indexOf(key, positionalOnly);
    if (index < 0) throw typeError(`${name}() got an unexpected keyword argument '${key}'`);
    if (bound[index] !== undefined) {
      throw typeError(`argument for ${name}() given by name ('${key}') and position (${index + 1})`);
    }
    bound[index] = value;
  }
  const missing = parameters.findIndex((_, index) => index < required && bound[index] === undefined);
  if (missing >= 0)
    throw typeError(`${name}() missing required argument '${parameters[missing]}' (pos ${missing + 1})`);
  return bound.concat(positional.slice(signature.positional));
}

function wrongCount(signature: Signature, qualified: string, given: number): PyError {
  const { name, parameters, required, positional, positionalOnly } = signature;
  if (parameters.length === 0) return typeError(`${qualified}() takes no arguments (${given} given)`);
  if (positional === 0) return typeError(`${name}() takes no positional arguments`);
  const limit = given < required ? required : positional;
  const bound = required === positional ? '' : given < required ? 'at least ' : 'at most ';
  if (positionalOnly < positional) {
    return typeError(`${name}() takes ${bound || 'exactly '}${limit} argument${plural(limit)} (${given} given)`);
  }
  if (required === 1 && parameters.length === 1)
    return typeError(`${qualified}() takes exactly one argument (${given} given)`);
  return typeError(`${name} expected ${bound}${limit} argument${plural(limit)}, got ${given}`);
}
