import { Declined } from '../values/declined';
import { PyError } from '../values/errors';
import type { Value } from '../values/value';
import { createBuiltins } from './builtins/builtins';
import { isStandardModule } from './coverage';
import { PyModule } from './module';
import { MODULES } from './modules/registry';
import type { World } from './world';

const RECURSION_LIMIT = 1000;

/** What lasts from one expression to the next within a run: the modules, with such state as the random generator's. */
export class Interpreter {
  readonly #modules = new Map<string, PyModule>();
  #builtins: PyModule | undefined;
  #depth = 0;

  constructor(readonly world: World) {}

  get builtins(): PyModule {
    this.#builtins ??= createBuiltins(this);
    return this.#builtins;
  }

  /** A top-level module, or `undefined` when Python would not find it either. */
  findModule(name: string): PyModule | undefined {
    if (name === 'builtins') return this.builtins;
    if (this.world.hasModule?.(name)) throw new Declined(`the module '${name}'`);
    const module = this.#modules.get(name) ?? MODULES.get(name)?.(this);
    if (module) this.#modules.set(name, module);
    else if (isStandardModule(name)) throw new Declined(`the module '${name}'`);
    return module;
  }

  /** Imports a dotted name, and returns the top-level module and the last one. */
  importModule(path: string): [root: PyModule, leaf: PyModule] {
    const [first = '', ...rest] = path.split('.');
    if (path === '') throw new PyError('ValueError', 'Empty module name');
    const root = this.findModule(first);
    if (!root) throw new PyError('ModuleNotFoundError', `No module named '${first}'`);
    const leaf = rest.reduce<Value | undefined>(
      (owner, name) => (owner instanceof PyModule ? owner.find(name) : undefined),
      root,
    );
    if (!(leaf instanceof PyModule)) throw new Declined(`the module '${path}'`);
    return [root, leaf];
  }

  /** Runs the body of a function, counting it against Python's limit for recursion. */
  nested<Argument>(body: (argument: Argument) => Value, argument: Argument): Value {
    if (this.#depth >= RECURSION_LIMIT) throw new PyError('RecursionError', 'maximum recursion depth exceeded');
    this.#depth++;
    try {
      return body(argument);
    } finally {
      this.#depth--;
    }
  }
}
