import { DotDict } from '../../values/containers/dict';
import type { Value } from '../../values/value';
import { convert } from '../conversion/convert';
import { DataError } from '../errors';
import type { Variables } from '../variables/variables';
import { layoutOf } from './layout';
import type { ResolvedArguments } from './resolve';
import type { ArgumentSpec, Parameter } from './spec';

/** Makes a user keyword's arguments its variables. A default may refer to the arguments before it. */
export function setUserArguments(spec: ArgumentSpec, resolved: ResolvedArguments, variables: Variables): void {
  const { positional, varPositional, namedOnly, varNamed, byName } = layoutOf(spec);
  const named = resolved.named.length === 0 ? undefined : new Map(resolved.named);
  const bind = (parameter: Parameter, given: Value | undefined): void =>
    variables.setBare(parameter.name, given === undefined ? resolveDefault(parameter, variables) : given);

  positional.forEach((parameter, index) => {
    bind(parameter, index < resolved.positional.length ? resolved.positional[index] : named?.get(parameter.name));
  });
  for (const parameter of namedOnly) if (named?.has(parameter.name)) bind(parameter, named.get(parameter.name));
  for (const parameter of namedOnly) if (!named?.has(parameter.name)) bind(parameter, undefined);
  if (varPositional) bind(varPositional, resolved.positional.slice(positional.length));
  if (varNamed) bind(varNamed, new DotDict(resolved.named.filter(([name]) => !byName.has(name))));
}

function resolveDefault({ name, type, default: cell = null }: Parameter, variables: Variables): Value {
  let value: Value;
  try {
    value = variables.replaceScalar(cell);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(`Resolving argument default values failed: ${error.message}`);
  }
  if (!type) return value;
  return convert(value, type, {
    kind: 'Default value for argument',
    name,
    languages: variables.environment.languages(),
  });
}
