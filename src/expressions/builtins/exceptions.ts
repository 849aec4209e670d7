import { cachedByText } from '../../text/cache';
import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { exceptionBase, typeError } from '../../values/errors';
import { itemsRepr, repr, str } from '../../values/repr';
import { PyType } from '../../values/types';
import { PyObject, type Surroundings, type Value } from '../../values/value';

const NAMES = `ArithmeticError AssertionError AttributeError BaseException ConnectionError EOFError Exception
  FileExistsError FileNotFoundError FloatingPointError GeneratorExit ImportError IndentationError IndexError
  IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NameError NotADirectoryError
  NotImplementedError OSError OverflowError PermissionError RecursionError RuntimeError StopIteration SyntaxError
  SystemExit TimeoutError TypeError UnboundLocalError UnicodeError ValueError ZeroDivisionError`;

/** An exception as a value, such as `ValueError('no')`. One that has been raised is a `PyError`. */
class PyException extends PyObject {
  constructor(
    readonly typeName: string,
    private readonly values: readonly Value[],
  ) {
    super();
  }

  override type(): PyType {
    return exceptionType(this.typeName);
  }

  override repr(around?: Surroundings): string {
    return `${this.typeName}(${itemsRepr(this, this.values, around)})`;
  }

  override str(): string {
    const [first = '', second] = this.values;
    if (second !== undefined) return repr(new PyTuple(this.values));
    return this.typeName === 'KeyError' && this.values.length > 0 ? repr(first) : str(first);
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'args' ? new PyTuple(this.values) : undefined;
  }
}

const exceptionType: (name: string) => PyType = cachedByText((name) => {
  const base = exceptionBase(name);
  return new PyType(name, {
    base: base === undefined ? undefined : exceptionType(base),
    construct: (values, named) => {
      // These classes give meanings to further arguments, such as an error number or a place in a file.
      const isSpecial = [name, base].some((each) => /^(?:OS|Syntax|Import|Name|Attribute)Error$/.test(each ?? ''));
      if (isSpecial && (values.length > 1 || named?.size)) throw new Declined(`'${name}' with details`);
      if (named?.size) throw typeError(`${name}() takes no keyword arguments`);
      return new PyException(name, values);
    },
  });
});

export function exceptionTypes(): Record<string, PyType> {
  const types = Object.fromEntries(NAMES.split(/\s+/).map((name) => [name, exceptionType(name)]));
  return { ...types, IOError: exceptionType('OSError') };
}
