import { describe, expect, it } from 'vitest';
import { binary } from '../operators';
import { str } from '../repr';
import type { BinaryOperator } from '../value';
import { parseDecimal, toDecimal } from './decimal';

describe('parseDecimal', () => {
  it.each([
    ['1.10', '1.10'],
    [' -0_0.50\n', '-0.50'],
    ['.5e3', '5E+2'],
    ['0.0000001', '1E-7'],
    ['-INF', '-Infinity'],
    ['nan12', 'NaN12'],
  ])('reads %j', (text, expected) => {
    expect(parseDecimal(text)?.str()).toBe(expected);
  });

  it.each(['', '.', 'e1', '1 0', '0x1', '1e'])('refuses %j', (text) => {
    expect(parseDecimal(text)).toBeUndefined();
  });
});

describe('PyDecimal', () => {
  it.each<[string, BinaryOperator, string, string]>([
    ['1.10', '+', '2.205', '3.305'],
    ['1.30', '*', '1.20', '1.5600'],
    ['2', '/', '3', '0.6666666666666666666666666667'],
    ['1.00', '/', '4', '0.25'],
    ['-7', '//', '2', '-3'],
    ['-7', '%', '2', '-1'],
    ['1e40', '-', '1e-40', '1.000000000000000000000000000E+40'],
  ])('%s %s %s is %s', (left, operator, right, expected) => {
    expect(str(binary(operator, toDecimal(left), toDecimal(right)))).toBe(expected);
  });

  it('holds a float exactly', () => {
    expect(toDecimal(0.1).str()).toBe('0.1000000000000000055511151231257827021181583404541015625');
  });
});
