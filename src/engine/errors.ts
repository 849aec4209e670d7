/** Invalid test data or options. Its message is shown as it is, with no exception name before it. */
export class DataError extends Error {
  /** Syntax errors cannot be caught by EXCEPT or by the `Run Keyword And ...` family. */
  readonly syntax: boolean;

  constructor(message: string, { syntax = false } = {}) {
    super(message);
    this.syntax = syntax;
  }
}

/** A variable is missing or cannot be used in the way that it is. */
export class VariableError extends DataError {}
