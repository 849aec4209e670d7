/** A Python exception on its way up. `message` is what `str(exception)` gives. */
export class PyError extends Error {
  readonly typeName: string;
  /** As Robot Framework reports it, where the class has a say in that. */
  declare readonly reported?: string;
  /** The whole of it, causes included, for an exception that has passed through Python code. */
  declare readonly traceback?: string;

  constructor(typeName: string, message = '', options?: ErrorOptions) {
    super(message, options);
    this.typeName = typeName;
  }
}

export function typeError(message: string): PyError {
  return new PyError('TypeError', message);
}

export function valueError(message: string): PyError {
  return new PyError('ValueError', message);
}

export function indexError(message: string): PyError {
  return new PyError('IndexError', message);
}

export function overflowError(message: string): PyError {
  return new PyError('OverflowError', message);
}

const SUBCLASSES = {
  BaseException: 'Exception GeneratorExit KeyboardInterrupt SystemExit',
  ArithmeticError: 'FloatingPointError OverflowError ZeroDivisionError DecimalException',
  DecimalException: 'InvalidOperation Overflow',
  ZeroDivisionError: 'DivisionByZero',
  ImportError: 'ModuleNotFoundError',
  LookupError: 'IndexError KeyError',
  NameError: 'UnboundLocalError',
  OSError:
    'ConnectionError FileExistsError FileNotFoundError IsADirectoryError NotADirectoryError PermissionError TimeoutError',
  RuntimeError: 'NotImplementedError RecursionError',
  SyntaxError: 'IndentationError',
  UnicodeError: 'UnicodeDecodeError UnicodeEncodeError',
  ValueError: 'UnicodeError JSONDecodeError',
};

const BASES = new Map(
  Object.entries(SUBCLASSES).flatMap(([base, names]) => names.split(' ').map((name) => [name, base] as const)),
);

/** The class that an exception class extends. */
export function exceptionBase(name: string): string | undefined {
  return name === 'BaseException' ? undefined : (BASES.get(name) ?? 'Exception');
}

/** Whether Python's `except (names)` would catch `error`. */
export function isPyError(error: unknown, ...names: [string, ...string[]]): error is PyError {
  if (!(error instanceof PyError)) return false;
  for (let name: string | undefined = error.typeName; name !== undefined; name = exceptionBase(name)) {
    if (names.includes(name)) return true;
  }
  return false;
}
