import { bindArguments, parseSignature } from './signature';
import { type NamedArguments, PyObject, type Value } from './value';

export type NativeCall = (positional: Value[], named?: NamedArguments) => Value;

/** A function or a bound method that is implemented here. */
export class NativeFunction extends PyObject {
  readonly typeName = 'builtin_function_or_method';

  constructor(
    readonly name: string,
    override readonly call: NativeCall,
    /** The class of the object that a method is bound to. */
    readonly owner?: string,
  ) {
    super();
  }

  override repr(): string {
    return this.owner ? `<built-in method ${this.name} of ${this.owner} object>` : `<built-in function ${this.name}>`;
  }

  override getAttribute(name: string): Value | undefined {
    return name === '__name__' ? this.name : undefined;
  }
}

/**
 * `defineFunction('round(number, ndigits?)', (number, digits = null) => ...)`. An argument that is left out arrives as
 * `undefined`, so give its parameter a default or a `?`. Those of `*rest` come last, after the keyword-only ones.
 */
export function defineFunction(signature: string, run: (...values: Value[]) => Value): NativeFunction {
  return new NativeFunction(nameIn(signature), (positional, named) =>
    run(...bindArguments(parseSignature(signature), positional, named)),
  );
}

export type Member<Self> = (self: Self, ...values: Value[]) => Value;

/** Gives an attribute of `self`, or `undefined` when there is none. */
export type MemberLookup<Self> = (self: Self, name: string) => Value | undefined;

/** The attributes of a class. A key is a method's signature, as for `defineFunction`, or a property's bare name. */
export function defineMembers<Self>(owner: string, members: Record<string, Member<Self>>): MemberLookup<Self> {
  const byName = new Map(Object.entries(members).map(([key, run]) => [nameIn(key), { key, run }]));
  return (self, name) => {
    const member = byName.get(name);
    if (member === undefined) return undefined;
    const { key, run } = member;
    if (key === name) return run(self);
    const call: NativeCall = (positional, named) =>
      run(self, ...bindArguments(parseSignature(key), positional, named, owner));
    return new NativeFunction(name, call, owner);
  };
}

function nameIn(signature: string): string {
  const end = signature.indexOf('(');
  return end < 0 ? signature : signature.slice(0, end);
}
