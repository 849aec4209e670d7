import { plural } from '../text/wording';
import { PyDict } from '../values/containers/dict';
import { PyTuple } from '../values/containers/tuple';
import { typeError } from '../values/errors';
import type { NativeCall } from '../values/function';
import { identityOf } from '../values/hash';
import { parseSignature } from '../values/signature';
import { type NamedArguments, PyObject, type Value } from '../values/value';
import type { Parameter } from './parsing/tree';

/** A function that Python has in Python code rather than in C: a lambda, or one like `json.dumps`. */
export class PythonFunction extends PyObject {
  readonly typeName = 'function';

  constructor(
    readonly name: string,
    override readonly call: NativeCall,
  ) {
    super();
  }

  override repr(): string {
    return `<function ${this.name} at 0x${identityOf(this).toString(16)}>`;
  }

  override getAttribute(name: string): Value | undefined {
    return name === '__name__' ? this.name : undefined;
  }
}

export interface Slot {
  readonly name: string;
  readonly kind: Parameter['kind'];
  readonly isOptional: boolean;
}

/** As `defineFunction`, with the errors that a function written in Python gives for wrong arguments. */
export function definePythonFunction(signature: string, run: (...values: Value[]) => Value): PythonFunction {
  const { name, parameters, required, positional, variadic } = parseSignature(signature);
  const slots = parameters.map(
    (name, index): Slot => ({
      name,
      kind: index < positional ? 'ordinary' : 'named-only',
      isOptional: index >= required,
    }),
  );
  return new PythonFunction(name, (given, named) => {
    const rest = variadic ? given.slice(positional) : [];
    // An argument that is left out stays `undefined`, which the implementation's own default replaces.
    const bound = bindSlots(name, slots, variadic ? given.slice(0, positional) : given, named) as Value[];
    return run(...bound, ...rest);
  });
}

/** A value for each slot, and `undefined` for an optional one that was left out. */
export function bindSlots(
  name: string,
  slots: readonly Slot[],
  positional: readonly Value[],
  named: NamedArguments = new Map(),
): (Value | undefined)[] {
  const leading = slots.filter(isPositional);
  const surplus = new PyDict();
  const bound = slots.map(({ kind }, index): Value | undefined => {
    if (kind === 'rest') return new PyTuple(positional.slice(leading.length));
    if (kind === 'named-rest') return surplus;
    return kind === 'named-only' ? undefined : positional[index];
  });
  for (const [key, value] of named) {
    const index = slots.findIndex(
      (slot) => slot.name === key && (slot.kind === 'ordinary' || slot.kind === 'named-only'),
    );
    if (index >= 0 && bound[index] !== undefined)
      throw typeError(`${name}() got multiple values for argument '${key}'`);
    if (index >= 0) bound[index] = value;
    else if (slots.at(-1)?.kind === 'named-rest') surplus.set(key, value);
    else throw typeError(`${name}() got ${unexpected(key, slots, named)}`);
  }
  if (positional.length > leading.length && slots.every(({ kind }) => kind !== 'rest')) {
    const namedOnly = slots.filter(({ kind }, index) => kind === 'named-only' && bound[index] !== undefined);
    throw typeError(`${name}() takes ${tooMany(leading, positional.length, namedOnly.length)}`);
  }
  const missing = slots.filter(({ isOptional }, index) => !isOptional && bound[index] === undefined);
  if (missing.length > 0) throw typeError(`${name}() missing ${listMissing(missing)}`);
  return bound;
}

function isPositional({ kind }: Slot): boolean {
  return kind === 'ordinary' || kind === 'positional-only';
}

function unexpected(key: string, slots: readonly Slot[], named: NamedArguments): string {
  const misused = slots.filter(({ name, kind }) => kind === 'positional-only' && named.has(name));
  if (misused.length === 0) return `an unexpected keyword argument '${key}'`;
  return `some positional-only arguments passed as keyword arguments: '${misused.map(({ name }) => name).join(', ')}'`;
}

function tooMany(leading: readonly Slot[], given: number, namedOnly: number): string {
  const most = leading.length;
  const least = leading.filter(({ isOptional }) => !isOptional).length;
  const takes = least < most ? `from ${least} to ${most} positional arguments` : counted(most, 'positional');
  if (namedOnly === 0) return `${takes} but ${given} ${given === 1 ? 'was' : 'were'} given`;
  return `${takes} but ${counted(given, 'positional')} (and ${counted(namedOnly, 'keyword-only')}) were given`;
}

function listMissing(missing: readonly Slot[]): string {
  const positional = missing.filter(isPositional);
  const names = (positional.length > 0 ? positional : missing).map(({ name }) => `'${name}'`);
  const list = names.length < 3 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
  return `${counted(names.length, `required ${positional.length > 0 ? 'positional' : 'keyword-only'}`)}: ${list}`;
}

function counted(count: number, kind: string): string {
  return `${count} ${kind} argument${plural(count)}`;
}
