import { Interpreter } from '../../expressions/interpreter';
import { normalizeName } from '../../text/normalize';
import type { Value } from '../../values/value';
import type { Host } from '../host';
import type { VariableDefinition } from '../model';
import { storedForm } from './containers';
import { defineVariables, resolveDefinitions } from './definitions';
import type { VariableEnvironment } from './environment';
import { type Slot, Store } from './store';
import { Variables } from './variables';

type ScopeOptions = Pick<VariableEnvironment, 'report' | 'log'> & Partial<VariableEnvironment> & { host: Host };

/** A running suite, test or keyword. */
interface Frame {
  readonly variables: Variables;
  /** What the keywords that it calls can see. */
  shared: Store;
}

interface SuiteFrame extends Frame {
  /** Also for child suites. */
  readonly inherited: Map<string, Slot>;
  /** Variables that its setup gave test scope, which tests do not see, each with the variable that it covers. */
  readonly covered: Map<string, Slot | undefined>;
}

/**
 * The scopes of a run. A keyword sees its own variables, then the test's, the suite's and the global ones, but never
 * its caller's. Setting a variable in a wide scope removes it from the narrower ones, so that the new value shows.
 */
export class VariableScopes {
  readonly global: Variables;
  current: Variables;
  /** Those set for the whole test; its local variables are not among them. */
  test: Variables | undefined;
  readonly #environment: VariableEnvironment;
  readonly #suites: SuiteFrame[] = [];
  /** The test and the keywords that are running, outermost first. */
  readonly #frames: Frame[] = [];

  constructor(options: ScopeOptions) {
    this.#environment = {
      languages: () => [],
      secretsInEnvironment: new Map(),
      ...options,
      interpreter: options.interpreter ?? new Interpreter(options.host),
    };
    this.global = new Variables(this.#environment);
    this.current = this.global;
  }

  /** The global scope until a suite has started. */
  get suite(): Variables {
    return this.#suites.at(-1)?.variables ?? this.global;
  }

  startSuite(): void {
    const inherited = new Map(this.#suites.at(-1)?.inherited);
    this.current = this.#below(this.global.store);
    for (const [key, slot] of inherited) this.current.store.write(key, slot);
    this.#suites.push({ variables: this.current, shared: this.current.store, inherited, covered: new Map() });
  }

  endSuite(): void {
    this.#suites.pop();
    this.current = this.suite;
  }

  startTest(): void {
    this.#swapCovered();
    this.test = this.#below(this.suite.store);
    this.#startFrame(this.test.store);
  }

  endTest(): void {
    this.endKeyword();
    this.test = undefined;
    this.#swapCovered();
  }

  startKeyword(): void {
    this.#startFrame(this.#frames.at(-1)?.shared ?? this.suite.store);
  }

  /** Makes the scope of a caller the current one again, until `endKeyword`. */
  revisit(variables: Variables): void {
    this.current = variables;
    this.#frames.push(
      this.#frames.find((frame) => frame.variables === variables) ?? { variables, shared: variables.store },
    );
  }

  endKeyword(): void {
    this.#frames.pop();
    this.current = this.#frames.at(-1)?.variables ?? this.suite;
  }

  setGlobal(name: string, value: Value): void {
    const [key, slot] = this.#prepare(name, value);
    for (const { variables, inherited, covered } of this.#suites) {
      variables.store.remove(key);
      inherited.delete(key);
      covered.delete(key);
    }
    this.#writeWide(this.global.store, key, slot);
  }

  /** `top` sets it in the outermost suite instead, and `children` also in the suites below this one. */
  setSuite(name: string, value: Value, { top = false, children = false } = {}): void {
    const [key, slot] = this.#prepare(name, value);
    const suite = this.#suites.at(top ? 0 : -1);
    if (children) suite?.inherited.set(key, slot);
    else if (!top) suite?.inherited.delete(key);
    suite?.covered.delete(key);
    if (suite && top) suite.variables.store.write(key, slot);
    else this.#writeWide(this.suite.store, key, slot);
  }

  /** Outside a test it holds for the suite's setup and teardown. */
  setTest(name: string, value: Value): void {
    const [key, slot] = this.#prepare(name, value);
    const { store } = this.test ?? this.suite;
    const covered = this.test ? undefined : this.#suites.at(-1)?.covered;
    if (covered && !covered.has(key)) covered.set(key, store.own.get(key));
    this.#writeWide(store, key, slot);
  }

  /** For the running keyword and those that it calls, as `${KEYWORD_STATUS}` is. */
  setKeyword(name: string, value: Value): void {
    const [key, slot] = this.#prepare(name, value);
    this.current.store.write(key, slot);
    const frame = this.#frames.at(-1);
    if (!frame) return;
    frame.shared = new Store(frame.shared);
    frame.shared.write(key, slot);
  }

  /** Gives the suite the variables of a variable file, whose names have no decoration. */
  importVariables(entries: readonly (readonly [name: string, value: Value])[], { overwrite = false } = {}): void {
    const { store } = this.suite;
    for (const [name, value] of entries) {
      const key = normalizeName(name);
      if (overwrite || store.isVacant(key)) this.#writeWide(store, key, { name, value });
    }
  }

  /** Gives the suite the variables of a resource file that is imported while it runs. They replace existing ones. */
  importDefinitions(definitions: readonly VariableDefinition[]): void {
    const keys = defineVariables(this.suite, definitions, this.#environment.report, { overwrite: true });
    for (const key of keys) this.#removeBelow(this.suite.store, key);
    resolveDefinitions(this.suite);
  }

  #below(parent: Store): Variables {
    return new Variables(this.#environment, new Store(parent));
  }

  #startFrame(shared: Store): void {
    this.current = this.#below(shared);
    this.#frames.push({ variables: this.current, shared });
  }

  #prepare(name: string, value: Value): [key: string, slot: Slot] {
    const { key, text } = this.current.bareName(name);
    return [key, { name: text, value: storedForm(name, value) }];
  }

  #writeWide(target: Store, key: string, slot: Slot): void {
    this.#removeBelow(target, key);
    target.write(key, slot);
  }

  #removeBelow(target: Store, key: string): void {
    for (const { variables, shared } of this.#frames) {
      variables.store.remove(key);
      for (let store: Store | undefined = shared; store && store !== target; store = store.parent) store.remove(key);
    }
  }

  #swapCovered(): void {
    const suite = this.#suites.at(-1);
    if (!suite) return;
    const { store } = suite.variables;
    for (const [key, slot] of suite.covered) {
      suite.covered.set(key, store.own.get(key));
      if (slot) store.write(key, slot);
      else store.remove(key);
    }
  }
}
