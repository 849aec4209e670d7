import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { valueError } from '../../values/errors';
import { toList } from '../../values/iterate';
import { checkItemCount } from '../../values/limits';
import { readInt } from '../../values/numbers/numbers';
import type { Value } from '../../values/value';
import { defaultIfEmpty } from './empty-arguments';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const LETTERS = LOWER + LOWER.toUpperCase();

const GROUPS: ReadonlyMap<string, string> = new Map([
  ['[LOWER]', LOWER],
  ['[UPPER]', LOWER.toUpperCase()],
  ['[LETTERS]', LETTERS],
  ['[NUMBERS]', '0123456789'],
  ['[ARABIC]', String.fromCharCode(...Array.from({ length: 0x100 }, (_, offset) => 0x600 + offset))],
  ['[POLISH]', `${LETTERS}ąćęłńóśźżĄĆĘŁŃÓŚŹŻ`],
]);

export const randomKeywords = [
  keyword({
    name: 'Generate Random String',
    args: ['length: int | str = 8', 'chars: str = [LETTERS][NUMBERS]'],
    doc: `Returns a string of characters picked at random from \`\`chars\`\`.

\`\`length\`\` is a number, or a range such as \`\`5-10\`\` that includes both ends. Besides single characters, \`\`chars\`\` can
hold the groups \`\`[LOWER]\`\`, \`\`[UPPER]\`\`, \`\`[LETTERS]\`\`, \`\`[NUMBERS]\`\`, \`\`[ARABIC]\`\` and \`\`[POLISH]\`\`. The result is
test data and not fit to be a real password: after
\`\`random.seed\`\` in an expression, the same strings come again.`,
    example:
      '${code} =    Generate Random String    6    [NUMBERS]abcdef\nShould Match Regexp    ${code}    ^[0-9a-f]{6}$',
    run({ length, chars }, context) {
      const count = chooseLength(defaultIfEmpty('length', length, 8n, context), context);
      checkItemCount(count);
      const choices = Array.from(chars.replace(/\[[A-Z]+\]/g, (group) => GROUPS.get(group) ?? group));
      return draw(count, 0, choices.length - 1, context)
        .map((index) => choices[index])
        .join('');
    },
  }),
];

function chooseLength(length: Value, context: KeywordContext): number {
  if (typeof length !== 'string') return Number(length);
  const range = /^(\d+)-(\d+)$/.exec(length);
  if (range) return draw(1, Number(range[1]), Number(range[2]), context)[0] ?? 0;
  const exact = readInt(length);
  if (exact === undefined) throw valueError(`Cannot convert 'length' argument '${length}' to an integer.`);
  return Number(exact);
}

/** Draws from the `random` module as Robot Framework does, so that `random.seed` makes the strings repeat. */
function draw(count: number, lowest: number, highest: number, { variables }: KeywordContext): number[] {
  if (count <= 0) return [];
  if (highest < lowest) throw valueError(`empty range in randint(${lowest}, ${highest})`);
  const namespace = new Map(Object.entries({ count, lowest, highest }).map(([name, value]) => [name, BigInt(value)]));
  const expression = '[random.randint(lowest, highest) for _ in range(count)]';
  return toList(variables.evaluate(expression, { modules: ['random'], namespace })).map(Number);
}
