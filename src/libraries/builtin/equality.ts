import { typeOfValue } from '../../engine/conversion/choices';
import { convert, converterFor } from '../../engine/conversion/convert';
import { parseType } from '../../engine/conversion/parse-type';
import { findUnrecognized } from '../../engine/conversion/type-names';
import type { TypeHint } from '../../engine/extensions';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { unifiedDiff } from '../../text/unified-diff';
import { equals } from '../../values/compare';
import { typeError, valueError } from '../../values/errors';
import { ascii, repr, str } from '../../values/repr';
import { prettyRepr, robotTypeName, safeStr } from '../../values/robot-view';
import { splitLines } from '../../values/strings/split';
import { PyType, typeOf } from '../../values/types';
import { isForeign, type Value } from '../../values/value';
import {
  assertionFailure,
  MESSAGE_ARGUMENTS,
  MESSAGE_DOC,
  type MessageStyle,
  messageStyle,
} from '../assertion-message';
import { normalizeValue } from '../normalize-value';
import { logTypes } from './log-types';
import { toInteger, toNumber } from './numbers';
import { alike, COLLAPSE_SPACES, IGNORE_CASE, LOOSENING, LOOSENING_DOC, STRIP_SPACES } from './operands';

export const FORMATTERS = { str: safeStr, repr: (value: Value) => prettyRepr(value), ascii };

const SIDES = ['first: object', 'second: object', ...MESSAGE_ARGUMENTS] as const;
const FORMATTER = "formatter: Literal['str', 'repr', 'ascii'] = str";
const FORMATTER_DOC =
  '``formatter`` chooses how the values are shown; ``repr`` and ``ascii`` reveal invisible differences. Texts of three lines or more are shown as a diff.';
const BASE_DOC = `Both are converted as by \`Convert To Integer\`. ${MESSAGE_DOC}`;
const PRECISION_DOC = `Both are converted as by \`Convert To Number\` and rounded to \`\`precision\`\` decimals. ${MESSAGE_DOC}`;

export const equalityKeywords = [
  keyword({
    name: 'Should Be Equal',
    args: [
      ...SIDES,
      IGNORE_CASE,
      FORMATTER,
      STRIP_SPACES,
      COLLAPSE_SPACES,
      "type: Literal['AUTO'] | Any | None = None",
      'types: Any | None = None',
    ],
    doc: `Fails unless the two values are equal.

A string never equals a number, so \`\`1\`\` is not \`\`\${1}\`\`. With \`\`type\`\`, such as \`\`int\`\`, the first value must have that type and the second is converted to it; \`\`AUTO\`\` takes the type from the first. With \`\`types\`\` both are converted.

${LOOSENING_DOC} ${MESSAGE_DOC} ${FORMATTER_DOC}`,
    example: 'Should Be Equal    Tea    tea    ignore_case=True\nShould Be Equal    ${42}    42    type=int',
    run(args, context, given) {
      logTypes(context, args.first, args.second);
      const [first, second] =
        args.type || args.types ? convertSides(args, context) : [args.first, alike(args.first, args.second)];
      const style = messageStyle(args, given, context);
      checkEqual(normalizeValue(first, args), normalizeValue(second, args), style, context, FORMATTERS[args.formatter]);
    },
  }),
  keyword({
    name: 'Should Not Be Equal',
    args: [...SIDES, ...LOOSENING],
    doc: `Fails if the two values are equal.\n\n${LOOSENING_DOC} ${MESSAGE_DOC}`,
    example: 'Should Not Be Equal    tea    coffee',
    run(args, context, given) {
      const { first, second } = args;
      logTypes(context, first, second);
      checkUnequal(
        normalizeValue(first, args),
        normalizeValue(alike(first, second), args),
        messageStyle(args, given, context),
      );
    },
  }),
  keyword({
    name: 'Should Be Equal As Integers',
    args: [...SIDES, 'base: int | None = None'],
    doc: `Fails unless the two values are the same integer.\n\n${BASE_DOC}`,
    example: 'Should Be Equal As Integers    0x2A    ${42}',
    run(args, context, given) {
      const { first, second, base } = args;
      logTypes(context, first, second);
      checkEqual(toInteger(first, base), toInteger(second, base), messageStyle(args, given, context), context);
    },
  }),
  keyword({
    name: 'Should Not Be Equal As Integers',
    args: [...SIDES, 'base: int | None = None'],
    doc: `Fails if the two values are the same integer.\n\n${BASE_DOC}`,
    example: 'Should Not Be Equal As Integers    0x10    10',
    run(args, context, given) {
      const { first, second, base } = args;
      logTypes(context, first, second);
      checkUnequal(toInteger(first, base), toInteger(second, base), messageStyle(args, given, context));
    },
  }),
  keyword({
    name: 'Should Be Equal As Numbers',
    args: [...SIDES, 'precision: int = 6'],
    doc: `Fails unless the two values are the same number.\n\n${PRECISION_DOC}`,
    example: 'Should Be Equal As Numbers    ${{0.1 + 0.2}}    0.3',
    run(args, context, given) {
      const { first, second, precision } = args;
      logTypes(context, first, second);
      checkEqual(toNumber(first, precision), toNumber(second, precision), messageStyle(args, given, context), context);
    },
  }),
  keyword({
    name: 'Should Not Be Equal As Numbers',
    args: [...SIDES, 'precision: int = 6'],
    doc: `Fails if the two values are the same number.\n\n${PRECISION_DOC}`,
    example: 'Should Not Be Equal As Numbers    1.25    1.35    precision=1',
    run(args, context, given) {
      const { first, second, precision } = args;
      logTypes(context, first, second);
      checkUnequal(toNumber(first, precision), toNumber(second, precision), messageStyle(args, given, context));
    },
  }),
  keyword({
    name: 'Should Be Equal As Strings',
    args: [...SIDES, IGNORE_CASE, STRIP_SPACES, FORMATTER, COLLAPSE_SPACES],
    doc: `Fails unless the two values are the same when written as strings.\n\n${LOOSENING_DOC} ${MESSAGE_DOC} ${FORMATTER_DOC}`,
    example: 'Should Be Equal As Strings    ${42}    42',
    run(args, context, given) {
      logTypes(context, args.first, args.second);
      const [first, second] = [normalizeValue(safeStr(args.first), args), normalizeValue(safeStr(args.second), args)];
      checkEqual(first, second, messageStyle(args, given, context), context, FORMATTERS[args.formatter]);
    },
  }),
  keyword({
    name: 'Should Not Be Equal As Strings',
    args: [...SIDES, ...LOOSENING],
    doc: `Fails if the two values are the same when written as strings.\n\n${LOOSENING_DOC} ${MESSAGE_DOC}`,
    example: 'Should Not Be Equal As Strings    ${42}    42.0',
    run(args, context, given) {
      logTypes(context, args.first, args.second);
      const [first, second] = [normalizeValue(safeStr(args.first), args), normalizeValue(safeStr(args.second), args)];
      checkUnequal(first, second, messageStyle(args, given, context));
    },
  }),
];

function convertSides(
  { first, second, type, types }: Record<'first' | 'second' | 'type' | 'types', Value>,
  context: KeywordContext,
): [Value, Value] {
  if (type && types) throw typeError("Cannot use both 'type' and 'types' arguments.");
  const isAutomatic = typeof type === 'string' && type.toUpperCase() === 'AUTO';
  const { type: wanted, custom } = isAutomatic ? typeOfFirst(first, context) : readType(type || types, context);
  if (type && !converterFor(wanted, custom).fits(first)) {
    throw valueError(`Argument 'first' got value ${repr(first)} that does not match type ${repr(type)}.`);
  }
  return [
    types ? convert(first, wanted, { name: 'first', custom }) : first,
    convert(second, wanted, { name: 'second', custom }),
  ];
}

function typeOfFirst(first: Value, context: KeywordContext): TypeHint {
  return isForeign(first) ? readType(typeOf(first), context) : { type: typeOfValue(first) };
}

function readType(written: Value, { run }: KeywordContext): TypeHint {
  const isPlain = typeof written === 'string' || (written instanceof PyType && !written.foreign);
  if (!isPlain && run.extensions) return run.extensions.readTypeHint(written);
  const type = parseType(written instanceof PyType ? written.name : str(written));
  const unknown = findUnrecognized(type);
  if (unknown !== undefined) throw typeError(`Unrecognized type '${unknown}'.`);
  return { type };
}

function checkEqual(first: Value, second: Value, style: MessageStyle, context: KeywordContext, format = safeStr): void {
  if (equals(first, second)) return;
  context.noteComparison(first, second);
  if (style.values && typeof first === 'string' && typeof second === 'string') {
    const [firstLines, secondLines] = [splitLines(first, true), splitLines(second, true)];
    if (firstLines.length > 2 && secondLines.length > 2) {
      context.log(`${first.trimEnd()}\n\n!=\n\n${second.trimEnd()}`);
      const lines = unifiedDiff(firstLines, secondLines).map((line, index) =>
        index === 0 ? line : line.charAt(0) + format(line.slice(1)).trimEnd(),
      );
      throw assertionFailure(
        style,
        ['Multiline strings are different:', '--- first', '+++ second', ...lines].join('\n'),
      );
    }
  }
  const lookAlike = format(first) === format(second);
  const show = (value: Value): string => format(value) + (lookAlike ? ` (${robotTypeName(value)})` : '');
  throw assertionFailure(style, `${show(first)} != ${show(second)}`);
}

function checkUnequal(first: Value, second: Value, style: MessageStyle): void {
  if (equals(first, second)) throw assertionFailure(style, `${safeStr(first)} == ${safeStr(second)}`);
}
