import { PyObject } from '../../values/value';

class Singleton extends PyObject {
  constructor(
    readonly typeName: string,
    private readonly name: string,
  ) {
    super();
  }

  override repr(): string {
    return this.name;
  }
}

export const ELLIPSIS: PyObject = new Singleton('ellipsis', 'Ellipsis');
