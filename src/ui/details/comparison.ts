import type { ResultStore, Row } from '../../results/store/result-store';
import { failureMessage } from '../log/model/failures';
import { parseStatusMessage, plainText } from '../log/model/labels';

/** The two sides of a failed comparison, laid out so that a diff of their lines is telling. */
export interface Sides {
  readonly first: string;
  readonly second: string;
}

const DIFFERENT = ' != ';
/** A diff adds nothing to `10 != 8`. */
const PLAIN_TO_SEE = 5;

/** What was compared, when the step failed in a comparison that is worth a diff. */
export function comparedSides(store: ResultStore, step: Row): Sides | undefined {
  const { first = '', second = '' } =
    store.comparison(step) ?? sidesFromMessage(plainText(parseStatusMessage(failureMessage(store, step)))) ?? {};
  return first !== second && first.length + second.length > PLAIN_TO_SEE ? { first, second } : undefined;
}

/** Recovers what was compared from the failure message of BuiltIn or Collections, which is all that an output has. */
export function sidesFromMessage(message: string): Sides | undefined {
  const lines = message.split('\n');
  return fromUnifiedDiff(lines) ?? fromListedItems(lines) ?? fromInequality(message);
}

function fromUnifiedDiff(lines: readonly string[]): Sides | undefined {
  const start = lines.indexOf('--- first');
  if (start < 0 || lines[start + 1] !== '+++ second') return undefined;
  const body = lines.slice(start + 3).map((line) => (line.startsWith('@@') ? ' …' : line));
  const side = (sign: string): string =>
    body
      .filter((line) => line === '' || line.startsWith(' ') || line.startsWith(sign))
      .map((line) => line.slice(1))
      .join('\n');
  return { first: side('-'), second: side('+') };
}

function fromListedItems(lines: readonly string[]): Sides | undefined {
  const start = lines.findIndex((line) => /(Lists are different|Following keys have different values):$/.test(line));
  if (start < 0) return undefined;
  const items = lines.slice(start + 1).flatMap((line) => {
    const lead = /^(Index \d+( \(.*?\))?|Key .*?): /.exec(line)?.[0];
    const pair = lead && splitOnce(line.slice(lead.length));
    return pair ? [{ first: lead + pair.first, second: lead + pair.second }] : [];
  });
  if (items.length === 0) return undefined;
  return { first: items.map((item) => item.first).join('\n'), second: items.map((item) => item.second).join('\n') };
}

function fromInequality(message: string): Sides | undefined {
  // `'a != b' should be true.` quotes an expression, and several failures are not one comparison.
  if (/should (not )?be true\.$|^Several failures|\n\nAlso (keyword |parent suite )?teardown failed/.test(message))
    return undefined;
  const sides = splitOnce(message);
  return sides && { first: oneItemPerLine(sides.first), second: oneItemPerLine(sides.second) };
}

function splitOnce(text: string): Sides | undefined {
  const [first, second, ...rest] = text.split(DIFFERENT, 3);
  return first !== undefined && second !== undefined && rest.length === 0 ? { first, second } : undefined;
}

/** Breaks the `repr` of a list, tuple or dictionary after each of its own commas. Other text is left alone. */
function oneItemPerLine(text: string): string {
  if (!/^(\[.+\]|\{.+\}|\(.+\))$/.test(text)) return text;
  const items: string[] = [];
  let [depth, start, quote] = [0, 1, ''];
  for (let index = 1; index < text.length - 1; index++) {
    const character = text.charAt(index);
    if (quote !== '') {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (`'"`.includes(character)) quote = character;
    else if ('[{('.includes(character)) depth++;
    else if (']})'.includes(character)) depth--;
    else if (character === ',' && depth === 0) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  if (depth !== 0 || quote !== '') return text;
  items.push(text.slice(start, -1));
  const body = items.filter((item) => item.trim() !== '').map((item) => `  ${item.trim()},`);
  return [text.charAt(0), ...body, text.slice(-1)].join('\n');
}
