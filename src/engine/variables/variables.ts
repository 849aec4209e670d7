import { extendList } from '../../values/items';
import { safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { DataError } from '../errors';
import { decorate, storedForm } from './containers';
import type { VariableEnvironment } from './environment';
import { escapeValue } from './escape-value';
import { type EvaluateOptions, evaluateCell, evaluateExpression, evaluatePlain } from './evaluation';
import { type BareName, parseBareName } from './names';
import { variableNotFound } from './not-found';
import { fillTemplate, nameOf } from './replace';
import { Store } from './store';
import { compileTemplate, templateOf } from './template';

export interface ReplaceOptions {
  /** Leaves a variable that cannot be resolved as it is written. */
  readonly ignoreErrors?: boolean;
}

/** The variables that can be seen in one scope. Names are decorated, and may contain other variables. */
export class Variables {
  readonly environment: VariableEnvironment;
  readonly store: Store;

  constructor(environment: VariableEnvironment, store = new Store()) {
    this.environment = environment;
    this.store = store;
  }

  /** A stored variable. Numbers, items and extended names need `replaceScalar`. */
  get(name: string): Value {
    const { key, text } = this.bareName(name);
    const value = this.store.read(key);
    if (value === undefined) throw variableNotFound(`\${${text}}`, this.store);
    return value;
  }

  has(name: string): boolean {
    return this.store.read(this.bareName(name).key) !== undefined;
  }

  /** Returns what was stored, which for `@{name}` and `&{name}` is a copy. */
  set(name: string, value: Value): Value {
    const { key, text } = this.bareName(name);
    const stored = storedForm(name, value);
    this.store.write(key, { name: text, value: stored });
    return stored;
  }

  bareName(name: string): BareName {
    const template = templateOf(name);
    if (template.kind !== 'variable' || !template.assignable) throw new DataError(`Invalid variable name '${name}'.`);
    return nameOf(template, this);
  }

  /** Sets a variable by its name without decoration. */
  setBare(name: string, value: Value): void {
    if (name.includes('{')) this.set(`\${${name}}`, value);
    else this.store.write(parseBareName(name).key, { name, value });
  }

  /** Everything visible, each name decorated to suit its value, in alphabetical order. */
  entries({ decorated = true } = {}): [name: string, value: Value][] {
    return this.store.visible().flatMap(([key, { name }]): [string, Value][] => {
      const value = this.store.read(key);
      return value === undefined ? [] : [[decorated ? decorate(name, value) : name, value]];
    });
  }

  /** A cell that is one variable gives its value, any other a string. Other values than strings pass through. */
  replaceScalar(cell: Value, options?: ReplaceOptions): Value {
    return typeof cell === 'string' ? fillTemplate(templateOf(cell), this, options?.ignoreErrors === true) : cell;
  }

  replaceString(cell: Value, options?: ReplaceOptions & { customUnescaper?: (text: string) => string }): string {
    if (typeof cell !== 'string') return safeStr(cell);
    const template = options?.customUnescaper ? compileTemplate(cell, options.customUnescaper) : templateOf(cell);
    return safeStr(fillTemplate(template, this, options?.ignoreErrors === true));
  }

  /** Expands list variables. With `until`, what follows that many values is left as cells. */
  replaceList(cells: readonly Value[], options?: ReplaceOptions & { until?: number }): Value[] {
    const until = options?.until ?? Number.POSITIVE_INFINITY;
    const values: Value[] = [];
    for (const cell of cells) {
      if (typeof cell !== 'string' || values.length >= until) {
        values.push(cell);
        continue;
      }
      const template = templateOf(cell);
      const value = fillTemplate(template, this, options?.ignoreErrors === true);
      if (template.kind === 'variable' && template.identifier === '@' && Array.isArray(value)) {
        const room = until - values.length;
        extendList(
          values,
          value.length <= room ? value : value.map((item, at) => (at < room ? item : escapeValue(item))),
        );
      } else {
        values.push(value);
      }
    }
    return values;
  }

  /** Evaluates Python in which `$name` is a variable. `${name}` must have been replaced already. */
  evaluate(expression: Value, options: EvaluateOptions = {}): Value {
    return evaluateExpression(expression, this, options);
  }

  /** Python with no `$name` and no automatic imports. Failures are Python's own. */
  evaluatePlain(expression: string): Value {
    return evaluatePlain(expression, this);
  }

  /** The condition of an IF or a WHILE, as written. */
  evaluateCondition(cell: string): boolean {
    return isTruthy(evaluateCell(cell, this));
  }
}
