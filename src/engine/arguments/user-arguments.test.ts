import { describe, expect, it } from 'vitest';
import { failureOf, startScopes } from '../variables/fixtures/scopes';
import { setUserArguments } from './bind';
import { resolveArguments } from './resolve';
import { traceUserArguments } from './trace';
import { parseUserArguments } from './user-arguments';

const cells = (text: string) => text.split('  ').filter(Boolean);

function call(declared: string, given: string) {
  const { variables } = startScopes();
  const { spec } = parseUserArguments(cells(declared));
  setUserArguments(spec, resolveArguments(spec, cells(given), variables, { owner: "Keyword 'K'" }), variables);
  return traceUserArguments(spec, variables).slice('Arguments: [ '.length, -2);
}

describe('user keyword arguments', () => {
  it.each([
    ['${a}  ${b}=${a}!', '${None}', "${a}=None | ${b}='None!'"],
    ['${a: int}=1  @{b: int}  &{c}', '', '${a}=1 | @{b}=[] | &{c}={}'],
    ['${a}  @{b: int}  &{c}', 'x  2  k=1  k=2', "${a}='x' | @{b}=[2] | &{c}={'k': '2'}"],
    ['@{}  ${a}=${b}  ${b}', 'b=1', "${a}='1' | ${b}='1'"],
  ])('%s takes %j', (declared, given, expected) => {
    expect(call(declared, given)).toBe(expected);
  });

  it.each([
    ['${a}=${xyz}', "Resolving argument default values failed: Variable '${xyz}' not found."],
    ['${a: int}=x', "Default value for argument 'a' got value 'x' that cannot be converted to integer."],
  ])('%s has a faulty default', (declared, message) => {
    expect(failureOf(() => call(declared, ''))).toBe(message);
  });

  it('reports every fault of a declaration', () => {
    expect(parseUserArguments(cells('${a}=1  x  @{c}=1  ${b: bad}  @{}  &{e}  ${f}')).errors).toEqual([
      "Invalid argument syntax 'x'.",
      'Non-default argument after default arguments.',
      "Only normal arguments accept default values, list arguments like '@{c}' do not.",
      "Invalid argument '${b: bad}': Unrecognized type 'bad'.",
      'Cannot have multiple varargs.',
      'Only last argument can be kwargs.',
    ]);
  });
});
