import { describe, expect, it } from 'vitest';
import { failureOf, startScopes } from '../variables/fixtures/scopes';
import { type ResolveOptions, resolveArguments } from './resolve';
import { formatSignature, parseSignature } from './signature';
import { traceLibraryArguments } from './trace';

const cells = (text: string) => text.split('  ').filter(Boolean);

function call(signature: string, given: string, options: Partial<ResolveOptions> = {}) {
  const { variables } = startScopes({ '${name}': "'b'", '@{list}': "['1', 'b=2']", '&{dict}': "{'b': '3'}" });
  const spec = parseSignature(cells(signature));
  const resolved = resolveArguments(spec, cells(given), variables, { owner: "Keyword 'K'", ...options });
  return traceLibraryArguments(resolved).slice('Arguments: [ '.length, -2);
}

describe('signatures', () => {
  it('come back as they were written', () => {
    const parts = ['a', '/', "b: Literal['=', 'x'] = x", 'c=1', '*', 'd: int | None = None', '**e: str'];
    expect(formatSignature(parseSignature(parts))).toEqual(parts);
  });

  it('give defaults their types', () => {
    const parts = [
      'a: int = -1',
      'b: str = 1',
      "c: str = ''",
      'd: bool = True',
      'e=1.5',
      'f: str = [A][B]',
      'g: str = ',
    ];
    const defaults = parseSignature(parts).parameters.map((parameter) => parameter.default);
    expect(defaults).toEqual([-1n, '1', '', true, 1.5, '[A][B]', '']);
  });

  it.each([
    ['a=1  b', 'Non-default argument after default arguments.'],
    ['*a  *b', 'Cannot have multiple varargs.'],
    ['**a  b', 'Only last argument can be kwargs.'],
    ['*  /', 'Positional-only separator must be before named-only arguments.'],
    ['a b', "Invalid argument syntax 'a b'."],
  ])('refuse %s', (signature, message) => {
    expect(failureOf(() => parseSignature(cells(signature)))).toBe(`Invalid argument specification: ${message}`);
  });
});

describe('calls', () => {
  it.each([
    ['a  b', 'x=1  b=2', "'x=1' | b='2'"],
    ['a  b', '1  b\\=2', "'1' | 'b=2'"],
    ['a  b', '@{list}', "'1' | 'b=2'"],
    ['a  b: int', '1  ${name}=2', "'1' | b=2"],
    ['a  b: int', '1  &{dict}', "'1' | b=3"],
    ['a  /  **rest: int', 'a=1  a=2', "'a=1' | a=2"],
    ['*all: float', '1  ${2}', '1.0 | 2.0'],
    ['a=1  b=True  c=None  d=x', '1.5  no  NONE  ${1}', '1.5 | False | None | 1'],
    ['a=1  b=None', 'x  ${EMPTY}', "'x' | ''"],
    ['a: str = None  b: list = None', '${None}  none', 'None | None'],
  ])('(%s) takes %s', (signature, given, expected) => {
    expect(call(signature, given)).toBe(expected);
  });

  it.each([
    ['a', '', 'expected 1 argument, got 0'],
    ['a  b=1', '1  2  3', 'expected 1 to 2 arguments, got 3'],
    ['a  *b  **c', '', 'expected at least 1 non-named argument, got 0'],
    ['a  b=1', '1  a=2', "got multiple values for argument 'a'"],
    ['a  b=1', 'b=2', "missing value for argument 'a'"],
    ['a  b', 'a=1  2', 'got positional argument after named arguments'],
    ['*  z  y', '', "missing named-only arguments 'y' and 'z'"],
    ['a', 'a=1  x=2', "got unexpected named argument 'x'"],
  ])('(%s) refuses %j', (signature, given, message) => {
    expect(failureOf(() => call(signature, given))).toBe(`Keyword 'K' ${message}.`);
  });

  it('reports the declared type when the default does not help', () => {
    expect(failureOf(() => call('a: list = None', 'x'))).toBe(
      "Argument 'a' got value 'x' that cannot be converted to list: Invalid expression.",
    );
  });

  it('can leave trailing cells unresolved', () => {
    expect(call('a  *b', '${name}  a=${name}', { resolveUntil: 1, resolveNamed: false })).toBe("'b' | 'a=${name}'");
  });

  it('does not count embedded values', () => {
    expect(call('a: int  b', 'x', { embedded: ['1'] })).toBe("1 | 'x'");
    expect(failureOf(() => call('a  b', '', { embedded: ['1'] }))).toBe("Keyword 'K' expected 1 argument, got 0.");
  });

  it('checks in a dry run only what is known', () => {
    expect(call('a: int  b: int', '${unknown}  2', { dryRun: true })).toBe("'${unknown}' | 2");
    expect(call('a  b  c', '@{unknown}', { dryRun: true })).toBe("'@{unknown}'");
    expect(failureOf(() => call('a  b', '${x}', { dryRun: true }))).toBe("Keyword 'K' expected 2 arguments, got 1.");
  });
});
