import { DataError } from '../../engine/errors';
import { keyword } from '../../engine/keywords/declare';
import { describeError } from '../../engine/running/describe-error';
import { KeywordFailure } from '../../engine/running/failure';
import { resolveDefinition } from '../../engine/variables/definitions';
import { ordinal } from '../../expressions/builtins/builtins';
import { splitFromEquals } from '../../syntax/escapes';
import { isDictVariable } from '../../syntax/variables';
import { PyBytes } from '../../values/bytes';
import { DotDict, entriesOf } from '../../values/containers/dict';
import { isInteger } from '../../values/expect';
import { toList } from '../../values/iterate';
import { str } from '../../values/repr';
import { safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { logTypes } from './log-types';
import { toInteger } from './numbers';

const BYTE_NOTATIONS = {
  int: { noun: 'Integer', base: null, width: 0 },
  hex: { noun: 'Hex value', base: 16n, width: 2 },
  bin: { noun: 'Binary value', base: 2n, width: 8 },
} as const;

export const convertingKeywords = [
  keyword({
    name: 'Convert To String',
    args: ['item: object'],
    doc: 'Returns the item as a string, in Unicode normal form NFC.',
    example: '${text} =    Convert To String    ${42}\nShould Be Equal    ${text}    42',
    run({ item }, context) {
      logTypes(context, item);
      return safeStr(item);
    },
  }),
  keyword({
    name: 'Convert To Boolean',
    args: ['item: object'],
    doc: "Returns the item as ``True`` or ``False``.\n\nThe strings ``true`` and ``false``, in any case, mean what they say. For everything else Python's truth applies, so ``no`` is true.",
    example: '${flag} =    Convert To Boolean    FALSE\nShould Be Equal    ${flag}    ${False}',
    run({ item }, context) {
      logTypes(context, item);
      return isTruthy(item) && !(typeof item === 'string' && item.toUpperCase() === 'FALSE');
    },
  }),
  keyword({
    name: 'Convert To Bytes',
    args: ['input: object', "input_type: Literal['text', 'int', 'hex', 'bin'] = text"],
    doc: `Returns the input as bytes.

| =input_type= | =Each byte is= |
| \`\`text\`\` | a character with a code below 256 |
| \`\`int\`\` | an integer, with spaces between them |
| \`\`hex\`\` | two hexadecimal digits |
| \`\`bin\`\` | eight binary digits |

The input may also be a list with an item for each byte.`,
    example: "${bytes} =    Convert To Bytes    52 46    hex\nShould Be Equal    ${bytes}    ${{b'RF'}}",
    run({ input, input_type: notation }) {
      try {
        return new PyBytes(Uint8Array.from(notation === 'text' ? bytesOfText(input) : bytesOfNumbers(input, notation)));
      } catch (error) {
        throw new KeywordFailure(`Creating bytes failed: ${describeError(error)}`);
      }
    },
  }),
  keyword({
    name: 'Create List',
    args: ['*items: object'],
    doc: 'Returns a list of the items.\n\n``VAR    @{name}`` does the same.',
    example: '@{drinks} =    Create List    tea    coffee\nLength Should Be    ${drinks}    2',
    run: ({ items }) => items,
  }),
  keyword({
    name: 'Create Dictionary',
    args: ['*items: object'],
    doc: `Returns a dictionary of the items.

Write them as \`\`key=value\`\`, as \`\`&{dictionaries}\`\` to merge, or, before those, as keys and values in turn. The last value of a key wins. Items can be read as attributes too: \`\`\${menu.tea}\`\`.`,
    example: '&{menu} =    Create Dictionary    tea=2    coffee=3\nShould Be Equal    ${menu.tea}    2',
    resolves: 0,
    run({ items }, { variables }) {
      const cells = items.map((item) => str(item));
      const firstPair = cells.findIndex((cell) => isDictVariable(cell) || splitFromEquals(cell)[1] !== undefined);
      const split = firstPair < 0 ? cells.length : firstPair;
      const inTurn = variables.replaceList(items.slice(0, split));
      if (inTurn.length % 2 !== 0)
        throw new DataError(`Expected even number of keys and values, got ${inTurn.length}.`);
      const keys = inTurn.filter((_, index) => index % 2 === 0);
      const result = new DotDict(keys.map((key, index) => [key, inTurn[2 * index + 1] ?? null]));
      const pairs = resolveDefinition(variables, { name: '&{items}', values: cells.slice(split) }).value;
      for (const [key, value] of entriesOf(pairs)) result.set(key, value);
      return result;
    },
  }),
];

function bytesOfText(input: Value): number[] {
  return toList(input).map((item) => asByte(Number(isInteger(item) ? item : ordinal(item)), 'Character', item));
}

function bytesOfNumbers(input: Value, notation: keyof typeof BYTE_NOTATIONS): number[] {
  const { noun, base, width } = BYTE_NOTATIONS[notation];
  const items = typeof input === 'string' ? splitNumbers(input, width) : isInteger(input) ? [input] : toList(input);
  return items.map((item) => asByte(Number(toInteger(item, base)), noun, item));
}

/** Numbers with no fixed `width` end at whitespace. */
function splitNumbers(text: string, width: number): string[] {
  if (width === 0) return text.match(/\S+/g) ?? [];
  const digits = text.replace(/\s+/g, '');
  if (digits.length % width !== 0) throw new KeywordFailure(`Expected input to be multiple of ${width}.`);
  return digits.match(new RegExp(`.{${width}}`, 'g')) ?? [];
}

function asByte(code: number, noun: string, item: Value): number {
  if (code >= 0 && code <= 255) return code;
  throw new KeywordFailure(`${noun} '${str(item)}' cannot be represented as a byte.`);
}
