import { describe, expect, it } from 'vitest';
import { assignReturnValue, formatAssignment, parseAssignment } from './assignment';
import { failureOf, startScopes } from './fixtures/scopes';

function assign(names: string, returned: string) {
  const { variables } = startScopes({ '@{list}': '[1, 2, 3]', '&{dict}': "{'a': 1}", '${pair}': '(1, 2)' });
  const logged: string[] = [];
  assignReturnValue(parseAssignment(names.split('  ')), variables.evaluate(returned), variables, (name, value) =>
    logged.push(formatAssignment(name, value, 200)),
  );
  return { variables, logged };
}

describe('assignment', () => {
  it.each([
    ['${a} =', "'x'", ['${a} = x']],
    ['@{a}', 'None', ['@{a} = [ ]']],
    ['&{a}=', "{'k': 1, 2: 3}", ['&{a} = { k=1 | 2=3 }']],
    ['${a}  @{b}  ${c}', 'range(4)', ['${a} = 0', '@{b} = [ 1 | 2 ]', '${c} = 3']],
    ['${a}  @{b}', 'None', ['${a} = None', '@{b} = [ ]']],
    ['${a: int}  @{b: float}', "['0x10', '2']", ['${a} = 16', '@{b} = [ 2.0 ]']],
    ['${list: int}[0]', "'5'", ['${list}[0] = 5']],
  ])('%s from %s', (names, returned, expected) => {
    expect(assign(names, returned).logged).toEqual(expected);
  });

  it.each([
    ['${list}[1:]', "['x']", '${list}', "[1, 'x']"],
    ['${dict}[0]', '2', '${dict}', "{'a': 1, '0': 2}"],
    ['${dict.b}', '2', '${dict}', "{'a': 1, 'b': 2}"],
    ['${nothing.b}', '2', '${nothing.b}', '2'],
  ])('%s from %s changes %s', (names, returned, cell, expected) => {
    expect(assign(names, returned).variables.replaceString(cell)).toBe(expected);
  });

  it.each([
    ['${a}  ${b}', "'ab'", 'Cannot set variables: Expected list-like value, got string.'],
    ['${a}  ${b}', '[1]', 'Cannot set variables: Expected 2 return values, got 1.'],
    ['${a}  @{b}', '[]', 'Cannot set variables: Expected 1 or more return values, got 0.'],
    ['@{a}', '1', "Setting variable '@{a}' failed: Expected list-like value, got integer."],
    ['${a: int}', "'x'", "Return value 'x' cannot be converted to integer."],
    ['${pair}[0]', '1', "Variable '${pair}' is tuple and does not support item assignment."],
    [
      '${list}[7]',
      '1',
      "Setting value to list variable '${list}' at index [7] failed: IndexError: list assignment index out of range",
    ],
    ['@{dict.b}', '1', "Setting '@{dict.b}' failed: Expected list-like value, got integer."],
  ])('%s from %s fails', (names, returned, message) => {
    expect(failureOf(() => assign(names, returned))).toBe(message);
  });

  it('finds syntax errors', () => {
    expect(parseAssignment(['${a}', '@{b} =']).error).toBeUndefined();
    expect(parseAssignment(['${a}', '&{b}']).error).toBe(
      'Dictionary variable cannot be assigned with other variables.',
    );
    expect(parseAssignment(['@{a}=', '@{b}', '@{c}']).error).toBe(
      "Multiple errors:\n- Assign mark '=' can be used only with the last variable.\n" +
        '- Assignment can contain only one list variable.',
    );
  });

  it('cuts long values by character', () => {
    expect(formatAssignment('${a}', '😀😀😀', 3)).toBe('${a} = 😀😀😀');
    expect(formatAssignment('${a}', '😀😀😀', 2)).toBe('${a} = 😀😀...');
    const rows = new Array(1e6).fill(new Array(1e6).fill(0n));
    expect(formatAssignment('${a}', rows, 6)).toBe('${a} = [[0, 0...');
    expect(formatAssignment('@{a}', rows, 6)).toBe('@{a} = [ [0, ...');
    expect(formatAssignment('${a}', 'x', 0)).toBe('${a} = ...');
  });
});
