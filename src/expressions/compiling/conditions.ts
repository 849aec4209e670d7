import { equals, order } from '../../values/compare';
import { contains } from '../../values/iterate';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import type { Comparison, ComparisonLink, Expression } from '../parsing/tree';
import type { Context } from './context';
import type { Code } from './frame';

export const COMPARISONS: Readonly<Record<Comparison, (left: Value, right: Value) => boolean>> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => order('<', left, right),
  '<=': (left, right) => order('<=', left, right),
  '>': (left, right) => order('>', left, right),
  '>=': (left, right) => order('>=', left, right),
  in: (left, right) => contains(right, left),
  'not in': (left, right) => !contains(right, left),
  is: Object.is,
  'is not': (left, right) => !Object.is(left, right),
};

export function compileComparison(context: Context, first: Expression, rest: readonly ComparisonLink[]): Code {
  const start = context.compile(first);
  const links = rest.map(({ operator, operand }) => ({ holds: COMPARISONS[operator], code: context.compile(operand) }));
  return (frame) => {
    let left = start(frame);
    for (const { holds, code } of links) {
      const right = code(frame);
      if (!holds(left, right)) return false;
      left = right;
    }
    return true;
  };
}

/** `and` stops at the first false operand, and `or` at the first true one. */
export function compileShortCircuit(context: Context, operands: readonly Expression[], stopsAt: boolean): Code {
  const codes = operands.map((operand) => context.compile(operand));
  return (frame) => {
    let value: Value = null;
    for (const code of codes) {
      value = code(frame);
      if (isTruthy(value) === stopsAt) break;
    }
    return value;
  };
}
