import { defineFunction } from './function';
import { PyType } from './types';
import { PyObject, type Value } from './value';

export const SECRET_TYPE = new PyType('Secret', {
  module: 'robot.utils.secret',
  construct: defineFunction('Secret(value)', (value) => new Secret(value)).call,
});

/** Robot Framework's `Secret`. The value is in a private field, so that no serialisation shows it either. */
export class Secret extends PyObject {
  readonly typeName = 'Secret';
  readonly #value: Value;

  constructor(value: Value) {
    super();
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  override type(): PyType {
    return SECRET_TYPE;
  }

  override str(): string {
    return '<secret>';
  }

  override repr(): string {
    return 'Secret(value=<secret>)';
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'value' ? this.#value : undefined;
  }
}
