import { PyError } from '../values/errors';
import { defineFunction } from '../values/function';
import { PyObject, type Value } from '../values/value';
import { definePythonFunction } from './python-function';

/** A function is keyed by its signature, as for `defineFunction`, and any other member by its name. */
export type Members = Record<string, Value | ((...values: Value[]) => Value)>;

export class PyModule extends PyObject {
  readonly typeName = 'module';
  readonly #members = new Map<string, Value>();

  /** `inC` and `inPython` differ in how their functions complain of wrong arguments. */
  constructor(
    readonly name: string,
    { inC = {}, inPython = {} }: { readonly inC?: Members; readonly inPython?: Members },
  ) {
    super();
    this.#members.set('__name__', name);
    this.#add(inC, defineFunction);
    this.#add(inPython, definePythonFunction);
  }

  #add(members: Members, define: (signature: string, run: (...values: Value[]) => Value) => Value): void {
    for (const [key, member] of Object.entries(members)) {
      this.#members.set(/(\w+)\(/.exec(key)?.[1] ?? key, typeof member === 'function' ? define(key, member) : member);
    }
  }

  find(name: string): Value | undefined {
    return this.#members.get(name);
  }

  override getAttribute(name: string): Value {
    const member = this.find(name);
    if (member === undefined) throw new PyError('AttributeError', `module '${this.name}' has no attribute '${name}'`);
    return member;
  }

  override setAttribute(name: string, value: Value): void {
    this.#members.set(name, value);
  }

  override repr(): string {
    return `<module '${this.name}' (built-in)>`;
  }
}
