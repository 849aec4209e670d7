import { layoutOf } from '../../engine/arguments/layout';
import type { ResolvedArguments } from '../../engine/arguments/resolve';
import type { ArgumentSpec, Parameter } from '../../engine/arguments/spec';
import type { Value } from '../../values/value';
import { toScript } from './values';

/**
 * The arguments of a function's call. One that is not given is `undefined`, so that the function's own default applies.
 * The named-only ones come last, in one object.
 */
export function callArguments(spec: ArgumentSpec, given: ResolvedArguments): unknown[] {
  const { positional, varPositional, namedOnly, varNamed, byName } = layoutOf(spec);
  const named = new Map(given.named);
  const args = positional.map((parameter, index) =>
    convert(parameter, index < given.positional.length ? given.positional[index] : named.get(parameter.name)),
  );
  if (varPositional)
    for (const value of given.positional.slice(positional.length)) args.push(convert(varPositional, value));
  const options = [...named].flatMap(([name, value]) => {
    const parameter = byName.get(name) ?? varNamed;
    return parameter && parameter.kind !== 'POSITIONAL_OR_NAMED' ? [[name, convert(parameter, value)]] : [];
  });
  // A function whose signature is unknown takes anything, and must not be given an object that it did not ask for.
  const wantsOptions = options.length > 0 || (!varPositional && (namedOnly.length > 0 || varNamed !== undefined));
  return wantsOptions ? [...args, Object.fromEntries(options)] : args;
}

function convert({ type, default: fallback }: Parameter, value: Value | undefined): unknown {
  if (value === undefined) return undefined;
  // None is how a suite leaves out `note?: string`.
  const isLeftOut =
    value === null && fallback === null && type !== undefined && !type.nested?.some(({ name }) => name === 'None');
  return isLeftOut ? undefined : toScript(value, type);
}
