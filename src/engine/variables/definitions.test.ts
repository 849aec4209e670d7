import { describe, expect, it } from 'vitest';
import { repr } from '../../values/repr';
import { defineVariables, resolveDefinition, resolveDefinitions } from './definitions';
import { failureOf, startScopes } from './fixtures/scopes';
import { findDefinitionTypeError, findLoopVariableTypeError } from './validation';

function section(...rows: string[]) {
  const started = startScopes();
  const definitions = rows.map((row, index) => {
    const [name = '', ...values] = row.split('  ');
    return { name, values, source: '/a.robot', line: index + 1 };
  });
  defineVariables(started.variables, definitions, started.report);
  resolveDefinitions(started.variables);
  return started;
}

describe('a Variables section', () => {
  it('may refer forwards, and keeps the first of two definitions', () => {
    const { variables, problems } = section('${a}  ${z}!', '${z}  first', '${Z}  second', '${${z}}  named');
    expect(variables.replaceList(['${a}', '${first}'])).toEqual(['first!', 'named']);
    expect(problems).toEqual([]);
  });

  it('refuses an overlong chain', () => {
    const { problems } = section(...Array.from({ length: 201 }, (_, index) => `\${v${index}}  \${v${index + 1}}`));
    expect(problems[0]).toBe(
      "Error in file '/a.robot' on line 201: Setting variable '${v200}' failed: A chain of definitions can be at most 200 long.",
    );
  });

  it('reports and removes every member of a circle', () => {
    const { variables, problems } = section('${left}  ${opposite}', '${opposite}  ${left}');
    expect(problems).toEqual([
      "Error in file '/a.robot' on line 1: Setting variable '${left}' failed: Recursive variable definition.",
      "Error in file '/a.robot' on line 2: Setting variable '${opposite}' failed: Variable '${left}' not found.",
    ]);
    expect([variables.has('${left}'), variables.has('${opposite}')]).toEqual([false, false]);
  });
});

describe('a definition', () => {
  const resolve = (row: string, separator?: string) => {
    const [name = '', ...values] = row.split('  ');
    return resolveDefinition(section('${key: Secret}  %{=hush}').variables, { name, values, separator });
  };

  it.each([
    ['${x}', "''"],
    ['${x}  ${1}', '1'],
    ['${x}  ${1}  b', "'1 b'"],
    ['${x}  SEPARATOR=-  a  b', "'a-b'"],
    ['${x}  @{{[1, 2]}}', "'1 2'"],
    ['@{x: int}  1  2', '[1, 2]'],
    ['&{x}  a\\=b=c  ${1}=  &{{{2: 3}}}', "{'a=b': 'c', 1: '', 2: 3}"],
    ['&{x: int=float}  1=2', '{1: 2.0}'],
  ])('%s gives %s', (row, expected) => {
    expect(repr(resolve(row).value)).toBe(expected);
  });

  it('uses the separator, and drops the type from the name', () => {
    expect(resolve('${x${1}: int}  1  2', '')).toEqual({ name: '${x1}', value: 12n });
  });

  it.each([
    ['${key}', 'hush'],
    ['%{HOME}', '/home/ada'],
    ['<${key}${1}>', '<hush1>'],
  ])('makes a secret of %s', (cell, value) => {
    expect(resolve(`\${x: Secret}  ${cell}`).value).toMatchObject({ typeName: 'Secret', value });
  });

  it.each([
    ['${x: Secret}  literal ${1}', "Value must have type 'Secret', got string."],
    ['${x: str}  ${key}', "Value '<secret>' (Secret) cannot be converted to string."],
    ['${x: int}  one', "Value 'one' cannot be converted to integer."],
    ['&{x}  ${{[]}}=1', "Creating dictionary variable failed: unhashable type: 'list'"],
  ])('%s fails', (row, message) => {
    expect(failureOf(() => resolve(row))).toBe(message);
  });
});

describe('types in names', () => {
  it('are checked in definitions', () => {
    expect(['${a${b}: int}', '${a: unclosed', '&{a: x=int}'].map(findDefinitionTypeError)).toEqual([
      undefined,
      undefined,
      "Invalid variable '&{a: x=int}': Unrecognized type 'x'.",
    ]);
  });

  it('are checked in loop variables', () => {
    expect(findLoopVariableTypeError('${a: x}')).toBe("Invalid FOR loop variable '${a: x}': Unrecognized type 'x'.");
  });
});
