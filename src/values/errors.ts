/** A Python exception on its way up. `message` is what `str(exception)` gives. */
export class PyError extends Error {
  readonly typeName: string;

  constructor(typeName: string, message = '') {
    super(message);
    this.typeName = typeName;
  }
}
