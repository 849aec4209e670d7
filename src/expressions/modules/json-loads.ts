import { toIndexInText } from '../../values/code-points';
import { PyDict } from '../../values/containers/dict';
import { PyError } from '../../values/errors';
import { checkItemCount, checkNesting, MAX_INTEGER_DIGITS, tooManyDigits } from '../../values/limits';
import type { Value } from '../../values/value';

export interface LoadOptions {
  /** Makes the value for an object. The default is a `dict`. */
  readonly makeObject?: (pairs: [string, Value][]) => Value;
  readonly parseFloat?: (text: string) => Value;
  readonly parseInt?: (text: string) => Value;
  /** Whether control characters are refused in strings, as they are by default. */
  readonly strict?: boolean;
}

/** Python's `json.loads`, with its `JSONDecodeError`s. */
export function loadJson(text: string, options: LoadOptions = {}): Value {
  return new JsonReader(text, options).document();
}

const WORDS: readonly (readonly [string, Value])[] = [
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
  ['-Infinity', Number.NEGATIVE_INFINITY],
];
const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);

class JsonReader {
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly options: LoadOptions,
  ) {}

  document(): Value {
    if (this.text.startsWith('\ufeff')) throw this.error('Unexpected UTF-8 BOM (decode using utf-8-sig)');
    const value = this.value(0);
    if (this.peek() !== '') throw this.error('Extra data');
    return value;
  }

  private value(depth: number): Value {
    const first = this.peek();
    if (first === '"') return this.string();
    if (first === '[') return this.items(']', 'array', depth, () => this.value(depth + 1));
    if (first === '{') {
      const pairs = this.items('}', 'object', depth, () => this.pair(depth + 1));
      return this.options.makeObject ? this.options.makeObject(pairs) : new PyDict(pairs);
    }
    NUMBER.lastIndex = this.position;
    const [number, fraction, exponent] = NUMBER.exec(this.text) ?? [];
    if (number !== undefined) {
      this.position += number.length;
      return fraction || exponent
        ? (this.options.parseFloat ?? Number)(number)
        : (this.options.parseInt ?? integer)(number);
    }
    const word = WORDS.find(([text]) => this.text.startsWith(text, this.position));
    if (!word) throw this.error('Expecting value');
    this.position += word[0].length;
    return word[1];
  }

  private items<Item>(closer: string, kind: string, depth: number, item: () => Item): Item[] {
    checkNesting(depth, `while decoding a JSON ${kind} from a unicode string`);
    const items: Item[] = [];
    this.position++;
    if (this.accept(closer)) return items;
    for (;;) {
      checkItemCount(items.push(item()));
      if (this.accept(closer)) return items;
      const comma = this.position;
      if (!this.accept(',')) throw this.error("Expecting ',' delimiter");
      if (this.peek() === closer) throw this.error(`Illegal trailing comma before end of ${kind}`, comma);
    }
  }

  private pair(depth: number): [string, Value] {
    if (this.peek() !== '"') throw this.error('Expecting property name enclosed in double quotes');
    const key = this.string();
    if (!this.accept(':')) throw this.error("Expecting ':' delimiter");
    return [key, this.value(depth)];
  }

  private string(): string {
    const { text } = this;
    const start = this.position;
    let result = '';
    let from = start + 1;
    for (let index = from; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === 34) {
        this.position = index + 1;
        return result + text.slice(from, index);
      }
      if (code < 32 && this.options.strict !== false) throw this.error('Invalid control character at', index);
      if (code !== 92 || index + 1 === text.length) continue;
      result += text.slice(from, index) + this.escape(index);
      index += text[index + 1] === 'u' ? 5 : 1;
      from = index + 1;
    }
    throw this.error('Unterminated string starting at', start);
  }

  private escape(backslash: number): string {
    const letter = this.text.charAt(backslash + 1);
    if (letter === 'u') {
      const digits = this.text.slice(backslash + 2, backslash + 7);
      if (!/^[\da-f]{4}./is.test(digits)) throw this.error('Invalid \\uXXXX escape', backslash + 1);
      return String.fromCharCode(Number.parseInt(digits.slice(0, 4), 16));
    }
    const character = ESCAPES.get(letter);
    if (character === undefined) throw this.error('Invalid \\escape', backslash);
    return character;
  }

  /** The next character that is not white space, or nothing at the end. */
  private peek(): string {
    let character = this.text.charAt(this.position);
    while (character === ' ' || character === '\n' || character === '\t' || character === '\r') {
      character = this.text.charAt(++this.position);
    }
    return character;
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  private error(problem: string, offset = this.position): PyError {
    const lines = this.text.slice(0, offset).split('\n');
    const column = [...(lines.at(-1) ?? '')].length + 1;
    const place = `line ${lines.length} column ${column} (char ${toIndexInText(this.text, offset)})`;
    return new PyError('JSONDecodeError', `${problem}: ${place}`);
  }
}

function integer(text: string): bigint {
  const digits = text.length - (text.startsWith('-') ? 1 : 0);
  if (digits > MAX_INTEGER_DIGITS) throw tooManyDigits(digits);
  return BigInt(text);
}
