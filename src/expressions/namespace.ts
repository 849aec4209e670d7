import { Declined } from '../values/declined';
import { PyError } from '../values/errors';
import { PyIterator } from '../values/iterate';
import { PyObject, type Value } from '../values/value';
import type { Reference } from './compiling/context';
import { declineEarly, declineIfPythonHas } from './coverage';
import { HiddenVariableError, VARIABLE_PREFIX } from './errors';
import type { Interpreter } from './interpreter';
import type { ExpressionScope } from './scope';

/**
 * The names of one evaluation. Robot Framework passes `$variables` and automatic imports to Python as local
 * variables, so only code at the top level sees them: lambdas and generators do not.
 */
export class Namespace {
  readonly interpreter: Interpreter;
  /** Whether the evaluation has changed something outside itself, and so cannot be started again elsewhere. */
  hasEffects = false;
  #assigned: Map<string, Value> | undefined;

  constructor(readonly scope: ExpressionScope) {
    this.interpreter = scope.interpreter;
  }

  assign(name: string, value: Value): void {
    this.#assigned ??= new Map();
    this.#assigned.set(name, value);
  }

  load(name: string, isTopLevel: boolean): Value {
    const value = this.find(name, isTopLevel);
    if (value !== undefined) return value;
    const hint = isTopLevel && this.scope.variable ? ' nor importable as module' : '';
    throw new PyError('NameError', `name '${name}' is not defined${hint}`);
  }

  loadVariable(name: string, isTopLevel: boolean): Value {
    if (!this.scope.variable) return this.load(VARIABLE_PREFIX + name, isTopLevel);
    if (!isTopLevel) throw new HiddenVariableError(name);
    const value = this.scope.variable(name);
    // What is taken from an iterator cannot be put back.
    if (value instanceof PyIterator) this.hasEffects = true;
    return value;
  }

  /** Declines now if following the reference would decline later. */
  check({ name, attributes, isTopLevel }: Reference): void {
    const isVariable = name.startsWith(VARIABLE_PREFIX);
    const value = isVariable ? this.scope.variable?.(name.slice(VARIABLE_PREFIX.length)) : this.find(name, isTopLevel);
    if (value instanceof PyObject && value.foreign) throw new Declined(`a '${value.typeName}' object`);
    declineEarly(value, attributes);
  }

  /** A name that was assigned or given, rather than built in or imported. */
  findOwn(name: string): Value | undefined {
    const assigned = this.#assigned?.get(name);
    return assigned === undefined ? this.scope.names?.get(name) : assigned;
  }

  /** A namespace that has `names` on top of these. */
  extended(names: ReadonlyMap<string, Value>, isTopLevel: boolean): Namespace {
    if (names.size === 0 && isTopLevel) return this;
    const { interpreter, scope } = this;
    const merged = new Map([...(scope.names ?? []), ...(this.#assigned ?? []), ...names]);
    return new Namespace({ interpreter, names: merged, variable: isTopLevel ? scope.variable : undefined });
  }

  private find(name: string, isTopLevel: boolean): Value | undefined {
    const { interpreter, scope } = this;
    let value = this.findOwn(name);
    if (value === undefined) value = interpreter.builtins.find(name);
    if (value !== undefined) return value;
    declineIfPythonHas(interpreter.builtins, name);
    return isTopLevel && scope.variable ? interpreter.findModule(name) : undefined;
  }
}
