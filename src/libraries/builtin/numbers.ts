import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { ArgumentsOf } from '../../engine/keywords/signature-types';
import { describeError } from '../../engine/running/describe-error';
import { normalizeName } from '../../text/normalize';
import { PyError } from '../../values/errors';
import { checkTextLength } from '../../values/limits';
import { round, toFloat, toInt } from '../../values/numbers/numbers';
import { str } from '../../values/repr';
import { plainOf, type Value } from '../../values/value';
import { logTypes } from './log-types';

const BASES_BY_PREFIX: Readonly<Record<string, number>> = { '0b': 2, '0o': 8, '0x': 16 };
const BASE_DOC =
  'Text is read in ``base``, or as its prefix ``0b``, ``0o`` or ``0x`` says. Spaces and underscores in it are ignored.';
const DIGIT_ARGUMENTS = [
  'item: object',
  'base: int | None = None',
  'prefix: str | None = None',
  'length: int | None = None',
] as const;
const DIGITS_DOC = `${BASE_DOC} The result is padded with zeros to \`\`length\`\` digits and starts with \`\`prefix\`\`, after a possible minus sign.`;

export const numberKeywords = [
  keyword({
    name: 'Convert To Integer',
    args: ['item: object', 'base: int | None = None'],
    doc: `Returns the item as an integer.\n\n${BASE_DOC}`,
    example: '${value} =    Convert To Integer    FF    base=16\nShould Be Equal    ${value}    ${255}',
    run({ item, base }, context) {
      logTypes(context, item);
      return toInteger(item, base);
    },
  }),
  keyword({
    name: 'Convert To Number',
    args: ['item: object', 'precision: int | None = None'],
    doc: 'Returns the item as a floating point number.\n\nWith ``precision`` it is rounded to that many decimals, or when negative to tens, hundreds and so on. A tie goes to the even digit.',
    example: '${value} =    Convert To Number    3.14159    2\nShould Be Equal    ${value}    ${3.14}',
    run({ item, precision }, context) {
      logTypes(context, item);
      return toNumber(item, precision);
    },
  }),
  digitsKeyword('Binary', 2, '101010'),
  digitsKeyword('Octal', 8, '52'),
  keyword({
    name: 'Convert To Hex',
    args: [...DIGIT_ARGUMENTS, 'lowercase: bool = False'],
    doc: `Returns an integer written in hexadecimal, in upper case unless \`\`lowercase\`\` is true.\n\n${DIGITS_DOC}`,
    example: '${text} =    Convert To Hex    42    prefix=0x    length=4\nShould Be Equal    ${text}    0x002A',
    run: (args, context) => toDigits(args, 16, args.lowercase, context),
  }),
];

function digitsKeyword(system: string, radix: number, fortyTwo: string): LibraryKeyword {
  return keyword({
    name: `Convert To ${system}`,
    args: DIGIT_ARGUMENTS,
    doc: `Returns an integer written in ${system.toLowerCase()}.\n\n${DIGITS_DOC}`,
    example: `\${text} =    Convert To ${system}    42\nShould Be Equal    \${text}    ${fortyTwo}`,
    run: (args, context) => toDigits(args, radix, false, context),
  });
}

function toDigits(
  { item, base, prefix, length }: ArgumentsOf<typeof DIGIT_ARGUMENTS>,
  radix: number,
  lowercase: boolean,
  context: KeywordContext,
): string {
  logTypes(context, item);
  const value = toInteger(item, base);
  checkTextLength(Number(length ?? 0));
  const digits = (value < 0n ? -value : value).toString(radix).padStart(Number(length ?? 0), '0');
  return `${value < 0n ? '-' : ''}${prefix ?? ''}${lowercase ? digits : digits.toUpperCase()}`;
}

export function toInteger(given: Value, base: bigint | null = null): bigint {
  const item = plainOf(given);
  try {
    if (typeof item !== 'string') return toInt(item, Number(base) || undefined);
    const [, sign = '', prefix = '', digits = ''] = /^([+-]?)(0[box])?(.*)$/s.exec(normalizeName(item)) ?? [];
    return base ? toInt(sign + prefix + digits, Number(base)) : toInt(sign + digits, BASES_BY_PREFIX[prefix]);
  } catch (error) {
    throw notConvertible(item, 'an integer', error);
  }
}

export function toNumber(item: Value, precision: bigint | null = null): number {
  const number = readNumber(plainOf(item));
  return precision === null ? number : Number(round(number, precision));
}

function readNumber(item: Value): number {
  try {
    return toFloat(typeof item === 'string' ? normalizeName(item) : item);
  } catch (error) {
    try {
      return Number(toInteger(item));
    } catch {
      throw notConvertible(item, 'a floating point number', error);
    }
  }
}

function notConvertible(item: Value, kind: string, cause: unknown): unknown {
  if (!(cause instanceof PyError)) return cause;
  const reason = /^(Value|Type)Error$/.test(cause.typeName) ? cause.message : describeError(cause);
  return new PyError('ValueError', `'${str(item)}' cannot be converted to ${kind}: ${reason}`, { cause });
}
