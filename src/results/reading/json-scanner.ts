import { MAX_DEPTH } from '../nesting';
import { Scanner } from './scanner';

export type JsonScalar = string | number | boolean | null;

/** `key` is the value's name in its object, or `undefined` in an array and at the top. */
export interface JsonHandler {
  open(key: string | undefined, isArray: boolean): void;
  close(): void;
  scalar(key: string | undefined, value: JsonScalar): void;
}

type Expected = 'a value' | 'a name' | "':'" | "','" | 'the end of the file';

const [QUOTE, BACKSLASH, SPACE] = [34, 92, 32];
const INCOMPLETE = -1;
const WORD = /[\w.+-]+/y;
const LITERALS = new Map<string, JsonScalar>(Object.entries({ true: true, false: false, null: null }));

/** A streaming JSON scanner. Unlike `JSON.parse` it reports every member of a repeated name, and a cut file's start. */
export class JsonScanner extends Scanner {
  protected readonly language = 'JSON';
  /** For each open container, whether it is an array. */
  private readonly containers: boolean[] = [];
  private expected: Expected = 'a value';
  private isEmpty = false;
  private key: string | undefined;

  constructor(private readonly handler: JsonHandler) {
    super();
  }

  get isComplete(): boolean {
    return this.expected === 'the end of the file';
  }

  protected scan(text: string): void {
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      const end = code <= SPACE ? this.position + 1 : code === QUOTE ? this.string(text) : this.otherToken(text);
      if (end === INCOMPLETE) return;
      this.position = end;
    }
  }

  private otherToken(text: string): number {
    const character = text.charAt(this.position);
    switch (character) {
      case ':':
        this.require("':'");
        this.expected = 'a value';
        break;
      case ',':
        this.require("','");
        this.expected = this.containers.at(-1) ? 'a value' : 'a name';
        break;
      case '{':
      case '[':
        this.open(character === '[');
        break;
      case '}':
      case ']':
        this.close(character === ']');
        break;
      default:
        return this.word(text);
    }
    return this.position + 1;
  }

  private open(isArray: boolean): void {
    this.require('a value');
    // A level of the log takes an object and a list.
    if (this.containers.push(isArray) > MAX_DEPTH * 2) this.fail(`values are nested more than ${MAX_DEPTH * 2} deep`);
    this.handler.open(this.key, isArray);
    this.key = undefined;
    this.expected = isArray ? 'a value' : 'a name';
    this.isEmpty = true;
  }

  private close(isArray: boolean): void {
    if (!this.isEmpty) this.require("','");
    if (this.containers.pop() !== isArray) this.fail('brackets do not match');
    this.handler.close();
    this.endValue();
  }

  private string(text: string): number {
    const start = this.position;
    let end = text.indexOf('"', start + 1);
    while (end >= 0 && isEscaped(text, end)) end = text.indexOf('"', end + 1);
    if (end < 0) return INCOMPLETE;
    const written = text.slice(start + 1, end);
    const value = written.includes('\\') ? this.unescape(written) : written;
    if (this.expected === 'a name') {
      this.key = value;
      this.expected = "':'";
      this.isEmpty = false;
    } else this.scalar(value);
    return end + 1;
  }

  private unescape(written: string): string {
    try {
      return String(JSON.parse(`"${written}"`));
    } catch {
      return this.fail('a string is malformed');
    }
  }

  private word(text: string): number {
    WORD.lastIndex = this.position;
    if (!WORD.test(text)) this.fail(`expected ${this.expected}`);
    const end = WORD.lastIndex;
    if (end === text.length) return INCOMPLETE;
    const word = text.slice(this.position, end);
    const number = Number(word);
    const value = Number.isFinite(number) ? number : LITERALS.get(word);
    if (value === undefined) this.fail(`expected ${this.expected}`);
    this.scalar(value);
    return end;
  }

  private scalar(value: JsonScalar): void {
    this.require('a value');
    this.handler.scalar(this.key, value);
    this.endValue();
  }

  private endValue(): void {
    this.key = undefined;
    this.isEmpty = false;
    this.expected = this.containers.length > 0 ? "','" : 'the end of the file';
  }

  private require(found: Expected): void {
    if (this.expected !== found) this.fail(`expected ${this.expected}`);
  }
}

function isEscaped(text: string, quote: number): boolean {
  let at = quote;
  while (text.charCodeAt(at - 1) === BACKSLASH) at--;
  return (quote - at) % 2 === 1;
}
