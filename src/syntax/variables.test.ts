import { describe, expect, it } from 'vitest';
import {
  containsVariable,
  findVariable,
  findVariables,
  isAssign,
  isDictAssign,
  isDictVariable,
  isListAssign,
  isListVariable,
  isScalarAssign,
  isScalarVariable,
  isVariable,
  searchVariable,
  searchVariables,
} from './variables';

describe('searchVariable', () => {
  it('gives every part and the exact span', () => {
    expect(searchVariable('a @{b}[0][x[1]] c')).toEqual({
      kind: 'variable',
      identifier: '@',
      base: 'b',
      type: undefined,
      items: ['0', 'x[1]'],
      start: 2,
      end: 15,
    });
  });

  it.each([
    ['${a${b}c}', 'a${b}c'],
    ['${{ {1: 2} }}', '{ {1: 2} }'],
    ['${a\\}b}', 'a\\}b'],
    ['\\${a} ${b}', 'b'],
    ['\\\\${a}', 'a'],
    ['${}', ''],
    ['{a} $ {b} $a', undefined],
  ])('finds the base in %s', (text, base) => expect(findVariable(text)?.base).toBe(base));

  it('gives environment variables no items', () =>
    expect(findVariable('%{A}[0]')).toMatchObject({ items: [], end: 4 }));

  it('keeps to the identifiers asked for', () =>
    expect(findVariable('${a}@{b}', { identifiers: '@' })?.base).toBe('b'));

  it('splits off a type only when asked', () => {
    expect(findVariable('${a: b: int}', { parseType: true })).toMatchObject({ base: 'a: b', type: 'int' });
    expect(findVariable('${a:int}', { parseType: true })).toMatchObject({ base: 'a:int', type: undefined });
    expect(findVariable('${a: int}')?.base).toBe('a: int');
  });

  it('reports what is not closed', () => {
    expect(searchVariable('x ${a')).toEqual({
      kind: 'unclosed',
      start: 2,
      message: "Variable '${a' was not closed properly.",
    });
    expect(searchVariable('${a}[0')).toMatchObject({ message: "Variable item '${a}[0' was not closed properly." });
    expect(findVariable('${a')).toBeUndefined();
  });

  it('finds all matches', () => {
    expect(searchVariables('${a}${b} ${c').map(({ kind, start }) => `${kind} ${start}`)).toEqual([
      'variable 0',
      'variable 4',
      'unclosed 9',
    ]);
    expect(findVariables('${a}${b} ${c').map(({ base }) => base)).toEqual(['a', 'b']);
  });
});

describe('predicates', () => {
  it('know a whole variable', () => {
    const texts = ['${a}', '@{a}[0]', '&{a}', '%{a}', '${}', '${a} ', '${a}${b}'];
    expect(texts.filter((text) => isVariable(text))).toEqual(['${a}', '@{a}[0]', '&{a}']);
    expect([isScalarVariable, isListVariable, isDictVariable].map((test) => texts.filter(test))).toEqual([
      ['${a}'],
      ['@{a}[0]'],
      ['&{a}'],
    ]);
    expect(['x${a}', 'x%{a}', '${a'].map((text) => containsVariable(text))).toEqual([true, false, false]);
  });

  it.each([
    ['${a} =', 'allowAssignMark'],
    ['${a${b}}', 'allowNested'],
    ['${a}[0]', 'allowItems'],
  ])('accept assignment to %s only with %s', (text, option) => {
    expect(isAssign(text)).toBe(false);
    expect(isAssign(text, { [option]: true })).toBe(true);
  });

  it('tell assignments apart', () => {
    expect(
      [isScalarAssign, isListAssign, isDictAssign].map((test) => ['${a}', '@{a}', '&{a}'].filter((text) => test(text))),
    ).toEqual([['${a}'], ['@{a}'], ['&{a}']]);
  });
});
