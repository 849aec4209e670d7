import { describe, expect, it } from 'vitest';
import { literalEval } from '../../expressions/literal-eval';
import type { Language } from '../../syntax/languages';
import { repr } from '../../values/repr';
import { failureOf } from '../variables/fixtures/scopes';
import { convert } from './convert';
import { type CustomTypes, Refusal } from './converter';
import { formatType } from './format-type';
import { parseType } from './parse-type';

describe('types', () => {
  it.each([
    [' list[ int|None ] ', 'list[int | None]'],
    ['Literal["a,b", -1, None, b"x"]', "Literal['a,b', -1, None, b'x']"],
    ['Callable[[int], str]', 'Callable[[int], str]'],
    ['Union[int, float] | str', 'int | float | str'],
  ])('%s reads as %s', (text, expected) => {
    expect(formatType(parseType(text))).toBe(expected);
  });

  it.each([
    ['list[int', "Parsing type 'list[int' failed: Error at end: Closing ']' missing."],
    ['int]', "Parsing type 'int]' failed: Error at index 3: Extra content after 'int'."],
    ['int |', "Parsing type 'int |' failed: Error at end: Type name missing."],
    ['x[,]', "Parsing type 'x[,]' failed: Error at index 2: Type missing before ','."],
    ['Literal[]', "Parsing type 'Literal[]' failed: Error at end: Literal cannot be empty."],
    ['dict[int]', "'dict[]' requires exactly 2 parameters, 'dict[int]' has 1."],
    ['int[str]', "'int' does not accept parameters, 'int[str]' has 1."],
    ['tuple[a, b, ...]', "Homogenous tuple requires exactly 1 parameter, 'tuple[a, b, ...]' has 2."],
  ])('%s is refused', (text, message) => {
    expect(failureOf(() => parseType(text))).toBe(message);
  });
});

describe('conversion', () => {
  it.each([
    ['int', "'- 0x_ff'", '-255'],
    ['integer', "'1.5e30'", '1500000000000000000000000000000'],
    ['int', '2.0', '2'],
    ['float', "'1 000.5'", '1000.5'],
    ['Decimal', "'1_0.10'", "Decimal('10.10')"],
    ['bool', "'oFF'", 'False'],
    ['bool', "'none'", 'None'],
    ['bool', "'maybe'", "'maybe'"],
    ['str', "b'\\xe4'", "'ä'"],
    ['str', 'None', "'None'"],
    ['bytes', "[82, '70']", "b'RF'"],
    ['bytearray', "'ä'", "bytearray(b'\\xe4')"],
    ['None', "''", 'None'],
    ['datetime', "'20240203 04:05'", 'datetime.datetime(2024, 2, 3, 4, 5)'],
    ['date', "'2024-02-03'", 'datetime.date(2024, 2, 3)'],
    ['timedelta', "'1 day 1.5s'", 'datetime.timedelta(days=1, seconds=1, microseconds=500000)'],
    ['Path', "'a//b/'", "PosixPath('a/b')"],
    ['list[int]', `"('1', 2.0)"`, '[1, 2]'],
    ['Sequence[int]', "('1',)", '(1,)'],
    ['MutableSequence', '(1,)', '[1]'],
    ['MutableSequence', "b'a'", '[97]'],
    ['tuple[int, bool]', "['1', 'no']", '(1, False)'],
    ['tuple[int, ...]', "'[]'", '()'],
    ['set[int]', "['1', 1]", '{1}'],
    ['frozenset', "'set()'", 'frozenset()'],
    ['dict[int, float]', "{'1': 2}", '{1: 2.0}'],
    ['float | int', "'1'", '1.0'],
    ['int | str', "'1'", "'1'"],
    ['int | Any', "'1'", "'1'"],
    ['int | object', "'1'", '1'],
    ['Unknown | int', "'x'", "'x'"],
    ['Sequence | Mapping | Set', "'{1: 2}'", '{1: 2}'],
    ["Literal['ONE TWO', 3]", "'one-two'", "'ONE TWO'"],
    ["Literal['ONE TWO', 3]", "'3'", '3'],
  ])('%s makes %s into %s', (type, given, expected) => {
    expect(repr(convert(literalEval(given), parseType(type)))).toBe(expected);
  });

  it.each([
    ['int', "'1.5'", 'integer: Conversion would lose precision.'],
    ['int', "'1e999999999'", 'integer: Exponent must be at most 100000.'],
    ['int', "'0o8'", 'integer.'],
    ['int', "'0x0x0'", 'integer.'],
    ['bool', '[]', 'boolean.'],
    ['bytes', "'€'", "bytes: Character '€' cannot be mapped to a byte."],
    ['bytes', '256', 'bytes: 256 is not in range 0-255.'],
    ['datetime', "'2024'", "datetime: Invalid timestamp '2024'."],
    ['date', "'2024-02-03 04'", 'date: Value is datetime, not date.'],
    ['timedelta', "'soon'", "timedelta: Invalid time string 'soon'."],
    ['list', "'{}'", 'list: Value is dictionary, not list.'],
    ['dict', "'x'", 'dictionary: Invalid expression.'],
    ['tuple[int, int]', '[1]', 'tuple[int, int]: Expected 2 items, got 1.'],
    ['list[int]', "[1, 'x']", "list[int]: Item '1' got value 'x' that cannot be converted to integer."],
    ['set[int]', "['x']", "set[int]: Item 'x' cannot be converted to integer."],
    ['dict[int, int]', '{None: 1}', "dict[int, int]: Key 'None' (None) cannot be converted to integer."],
    ['int | float | None', "'x'", 'integer, float or None.'],
    ["Literal['ab', 'AB']", "'Ab'", "'ab' or 'AB': No unique match found."],
  ])('%s refuses %s', (type, given, ending) => {
    const message = failureOf(() => convert(literalEval(given), parseType(type), { name: 'a' }));
    expect(message.replace(/^Argument 'a' got value .*? that cannot be converted to /, '')).toBe(ending);
  });

  it.each([
    ['int', "'x'", ['', "invalid literal for int() with base 10: 'x'"]],
    ['int', '[]', []],
    ['int | None', '[]', ['']],
    ['list[date]', "['x']", [expect.stringMatching(/^Item '0'/), "Invalid timestamp 'x'."]],
  ])('%s refusing %s has its causes', (type, given, expected) => {
    const causes = [];
    try {
      convert(literalEval(given), parseType(type));
      expect.unreachable();
    } catch (error) {
      expect(error).toHaveProperty('typeName', 'ValueError');
      for (let { cause } = error as Error; cause instanceof Error; cause = cause.cause) causes.push(cause.message);
    }
    expect(causes).toEqual(expected);
  });

  it('keeps a collection that needs no change', () => {
    const list = [1n];
    expect(convert(list, parseType('list[int]'))).toBe(list);
  });

  it('knows translated Booleans', () => {
    const languages = [{ trueStrings: ['Kyllä'], falseStrings: ['Ei'] }] as unknown as Language[];
    expect(convert("['KYLLÄ', 'ei']", parseType('list[bool]'), { languages })).toEqual([true, false]);
  });

  it('takes custom types at any depth', () => {
    const custom: CustomTypes = ({ name }) =>
      name === 'Length'
        ? {
            name,
            fits: () => false,
            convert: (value) => (typeof value === 'string' ? BigInt(value.length) : new Refusal('No text.')),
          }
        : undefined;
    const type = parseType('list[Length]');
    expect(convert(['abc'], type, { custom })).toEqual([3n]);
    expect(convert(['abc'], type)).toEqual(['abc']);
    expect(failureOf(() => convert(1n, parseType('Length'), { custom, kind: 'Value' }))).toBe(
      "Value '1' (integer) cannot be converted to Length: No text.",
    );
  });
});
