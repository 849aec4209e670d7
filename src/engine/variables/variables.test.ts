import { describe, expect, it } from 'vitest';
import { repr } from '../../values/repr';
import { NotReady } from '../task';
import { failureOf, startScopes } from './fixtures/scopes';

const DATA = {
  '${name}': "'Ada'",
  '${Two Words}': '2',
  '${which}': "'name'",
  '@{items}': "['a', 'b', 'c']",
  '&{user}': "{'id': 7, 1: 'one', 'roles': ['x', 'y'], 'home': {'city': 'Oulu'}}",
  '${raw}': "b'\\xe4'",
};

describe('replacing', () => {
  it.each([
    ['plain\\n\\${name}', "'plain\\n${name}'"],
    ['${two_WORDS}', '2'],
    ['${name} has ${two words}', "'Ada has 2'"],
    ['${${which}}', "'Ada'"],
    ['${items}[-1]', "'c'"],
    ['${items}[${1}:]', "['b', 'c']"],
    ['${name}[::-1]', "'adA'"],
    ['${items}\\[0]', `"['a', 'b', 'c'][0]"`],
    ['${user}[${1}]', "'one'"],
    ['@{user}[roles]', "['x', 'y']"],
    ['${user.home.city}', "'Oulu'"],
    ['${name.upper()}', "'ADA'"],
    ['${SPACE * 2}', "'  '"],
    ['${0xFF}', '255'],
    ['${- 1_000}', '-1000'],
    ['${1e3}', '1000.0'],
    ['${1 + 2}', '3'],
    ['${null}', 'None'],
    ['${EMPTY}', "''"],
    ['@{empty}', '[]'],
    ['&{EMPTY}', '{}'],
    ['${{ len($name) + ${two words} }}', '5'],
    ["${{'\\}'}}", "'}'"],
    ['${raw}${raw}', "b'\\xe4\\xe4'"],
    ['=${raw}', "'=ä'"],
    ['%{HOME}', "'/home/ada'"],
    ['%{NOPE=a=${name}}', "'a=Ada'"],
  ])('%s gives %s', (cell, expected) => {
    expect(repr(startScopes(DATA).variables.replaceScalar(cell))).toBe(expected);
  });

  it.each([
    ['${iitems}', "Variable '${iitems}' not found. Did you mean:\n    ${items}"],
    ['@{nname}', "Variable '@{nname}' not found."],
    ['%{home}', "Environment variable '%{home}' not found. Did you mean:\n    %{HOME}"],
    ['a ${name', "Variable '${name' was not closed properly."],
    ['${xyz} ${name', "Variable '${xyz}' not found."],
    ['@{name}', "Value of variable '@{name}' is not list or list-like."],
    ['&{user}[id]', "Value of variable '&{user}[id]' is not dictionary or dictionary-like."],
    ['${user}[1]', "Dictionary '${user}' has no key '1'."],
    ['${user}[roles][5]', "List '${user}[roles]' has no item in index 5."],
    [
      '${name}[x]',
      "String '${name}' used with invalid index 'x'. To use '[x]' as a literal value, it needs to be escaped like '\\[x]'.",
    ],
    [
      '${1}[0]',
      "Variable '${1}' is integer, which is not subscriptable, and thus accessing item '0' from it is not possible. " +
        "To use '[0]' as a literal value, it needs to be escaped like '\\[0]'.",
    ],
    ['${items[9]}', "Resolving variable '${items[9]}' failed: IndexError: list index out of range"],
    ['${xyz.a}', "Resolving variable '${xyz.a}' failed: Variable '${xyz}' not found."],
    [
      '${{}}',
      "Resolving variable '${{}}' failed: Evaluating expression '' failed: ValueError: Expression cannot be empty.",
    ],
  ])('%s fails', (cell, message) => {
    expect(failureOf(() => startScopes(DATA).variables.replaceScalar(cell))).toBe(message);
  });

  it('refuses endless nesting', () => {
    const cell = `${'${'.repeat(5000)}1${'}'.repeat(5000)}`;
    expect(failureOf(() => startScopes().variables.replaceScalar(cell))).toBe(
      'Variables can be nested at most 100 levels deep.',
    );
  });

  it('keeps what it cannot resolve when errors are ignored', () => {
    const { variables } = startScopes(DATA);
    expect(variables.replaceString('${name} ${xyz}[0] ${open', { ignoreErrors: true })).toBe('Ada ${xyz}[0] ${open');
  });

  it('expands lists, and leaves cells after the limit as cells', () => {
    const { variables } = startScopes({ ...DATA, '@{tricky}': "['first', '$' + '{second}']" });
    expect(variables.replaceList(['@{items}', '${items}', 1n])).toEqual(['a', 'b', 'c', ['a', 'b', 'c'], 1n]);
    expect(variables.replaceList(['@{EMPTY}', '@{tricky}', '${name}'], { until: 1 })).toEqual([
      'first',
      '\\${second}',
      '${name}',
    ]);
  });

  it('warns of the reserved syntax', () => {
    const { variables, warnings } = startScopes();
    expect(variables.replaceScalar('*{x}')).toBe('*{x}');
    expect(warnings).toEqual(["Syntax '*{x}' is reserved for future use. Please escape it like '\\*{x}'."]);
  });
});

describe('setting', () => {
  it('checks names and containers', () => {
    const { variables } = startScopes();
    expect(failureOf(() => variables.set('x', 1n))).toBe("Invalid variable name 'x'.");
    expect(failureOf(() => variables.set('@{x}', 'a'))).toBe('Expected list-like value, got string.');
    expect(failureOf(() => variables.set('&{x}', []))).toBe('Expected dictionary-like value, got list.');
  });

  it('lists variables in order, by their first spelling', () => {
    const { variables } = startScopes({ '${Aa 2}': '[]', '${aa1}': '{}' });
    variables.set('${AA_2}', ['new']);
    expect(
      variables
        .entries()
        .filter(([name]) => /aa/i.test(name))
        .map(([name]) => name),
    ).toEqual(['&{aa1}', '@{Aa 2}']);
  });
});

describe('conditions', () => {
  it('evaluates strings and tests other values for truth', () => {
    const { variables } = startScopes(DATA);
    const conditions = ['${two words} > 1', '$name == "Bob"', '${items}', '${0}'];
    expect(conditions.map((cell) => variables.evaluateCondition(cell))).toEqual([true, false, true, false]);
  });

  it.each([
    ['${xyz}', "Evaluating expression '${xyz}' failed: Variable '${xyz}' not found."],
    ['$iitems', "Evaluating expression '$iitems' failed: Variable '$iitems' not found. Did you mean:\n    $items"],
    [
      '(lambda: $name)()',
      "Evaluating expression '(lambda: $name)()' failed: Robot Framework variable '$name' is used in a scope where it cannot be seen.",
    ],
    [
      '"${name}" / 0',
      `Evaluating expression '"Ada" / 0' failed: TypeError: unsupported operand type(s) for /: 'str' and 'int'\n\n` +
        `Variables in the original expression '"\${name}" / 0' were resolved before the expression was evaluated. ` +
        "Try using '$name / 0' syntax to avoid that. See Evaluating Expressions appendix in Robot Framework User " +
        'Guide for more details.',
    ],
  ])('%s fails', (cell, message) => {
    expect(failureOf(() => startScopes(DATA).variables.evaluateCondition(cell))).toBe(message);
  });
});

describe('expressions that the native evaluator declines', () => {
  const cell = '${{sqlite3.sqlite_version}}';

  it('go to the fallback', () => {
    const { variables } = startScopes({}, { fallback: (source) => `ran ${source}` });
    expect(variables.replaceScalar(cell)).toBe('ran sqlite3.sqlite_version');
  });

  it('wait for the fallback even when errors are ignored', () => {
    const fallback = () => {
      throw new NotReady(async () => {});
    };
    const { variables } = startScopes({}, { fallback });
    expect(() => variables.replaceString(cell, { ignoreErrors: true })).toThrow(NotReady);
  });

  it('fail plainly without one', () => {
    expect(failureOf(() => startScopes().variables.replaceScalar(cell))).toMatch(
      /failed: Using .*sqlite3.* needs the full Python runtime\.$/,
    );
  });
});
