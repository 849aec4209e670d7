import { PyBytes } from '../values/bytes';
import { PyDict } from '../values/containers/dict';
import { PySet } from '../values/containers/set';
import { PyTuple } from '../values/containers/tuple';
import { type PyError, valueError } from '../values/errors';
import { PyComplex } from '../values/numbers/complex';
import { binary, unary } from '../values/operators';
import type { Value } from '../values/value';
import { ELLIPSIS } from './builtins/singletons';
import { fromExhaustion } from './errors';
import { parse } from './parsing/parse';
import { tokenize } from './parsing/tokenize';
import { type Expression, syntaxName } from './parsing/tree';

/** Python's `ast.literal_eval`. Throws `SyntaxError`, or `ValueError` for an expression that is not a literal. */
export function literalEval(source: string): Value {
  try {
    return literal(parse(source, tokenize(source)));
  } catch (error) {
    throw fromExhaustion(error);
  }
}

function literal(node: Expression): Value {
  switch (node.kind) {
    case 'constant':
      return node.value;
    case 'bytes':
      return new PyBytes(node.value);
    case 'ellipsis':
      return ELLIPSIS;
    case 'imaginary':
      return new PyComplex(0, node.value);
    case 'list':
      return node.items.map(literal);
    case 'tuple':
      return new PyTuple(node.items.map(literal));
    case 'set':
      return new PySet(node.items.map(literal));
    case 'dict':
      return new PyDict(
        node.entries.map(({ key, value }) => [literal(key ?? { kind: 'starred', value }), literal(value)]),
      );
    case 'unary':
      if (!isNumber(node.operand) || (node.operator !== '-' && node.operator !== '+')) throw malformed(node);
      return unary(node.operator, literal(node.operand));
    case 'binary': {
      const { operator, left, right } = node;
      const real = left.kind === 'unary' ? left.operand : left;
      const isComplex = real.kind === 'constant' && isNumber(real) && right.kind === 'imaginary';
      if (!isComplex || (operator !== '+' && operator !== '-')) throw malformed(node);
      return binary(operator, literal(left), literal(right));
    }
    case 'call': {
      const isEmptySet = node.callee.kind === 'name' && node.callee.name === 'set';
      if (isEmptySet && node.positional.length + node.named.length === 0) return new PySet();
      throw malformed(node);
    }
    default:
      throw malformed(node);
  }
}

function malformed(node: Expression): PyError {
  return valueError(`malformed node or string: ${syntaxName(node)}`);
}

function isNumber(node: Expression): boolean {
  return node.kind === 'imaginary' || (node.kind === 'constant' && ['bigint', 'number'].includes(typeof node.value));
}
