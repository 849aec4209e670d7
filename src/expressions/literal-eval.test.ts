import { describe, expect, it } from 'vitest';
import { repr } from '../values/repr';
import { literalEval } from './literal-eval';

describe('literalEval', () => {
  it.each([
    [" [1, -2.5, 'a' 'b', b'x', None, True]", "[1, -2.5, 'ab', b'x', None, True]"],
    ["{'a': (1,), 2: {3}}", "{'a': (1,), 2: {3}}"],
    ['1, set(), ...', '(1, set(), Ellipsis)'],
    ['-1 + 2j', '(-1+2j)'],
  ])('reads %s', (source, expected) => {
    expect(repr(literalEval(source))).toBe(expected);
  });

  it.each(['a', '1 + 2', '--1', '-True', 'set([1])', "f'a'", '[*[]]', '{**{}}', '$x'])('refuses %s', (source) => {
    expect(() => literalEval(source)).toThrow(expect.objectContaining({ typeName: 'ValueError' }));
  });

  it.each([
    ['[1,', 'SyntaxError'],
    ['', 'SyntaxError'],
    ['{[]: 1}', 'TypeError'],
  ])('fails on "%s" with a %s', (source, typeName) => {
    expect(() => literalEval(source)).toThrow(expect.objectContaining({ typeName }));
  });
});
