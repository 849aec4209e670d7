/** What a document's own DOCTYPE declares. Nothing outside the document is ever read. */
import { Malformed } from './problem';

const QUOTED = `"[^"]*"|'[^']*'`;
const HEADER = new RegExp(String.raw`^\s*([^\s[]+)(?:\s+(SYSTEM|PUBLIC)\s+(${QUOTED})(?:\s+(${QUOTED}))?)?`);
const MARKUP = new RegExp(String.raw`<!--[^]*?-->|<\?[^]*?\?>|<!([A-Z]+)\s+([^\s>]+)((?:${QUOTED}|[^"'>])*)>`, 'g');
const ATTRIBUTE = new RegExp(
  String.raw`\s(\S+)\s+(?:NOTATION\s+)?(?:\([^)]*\)|[A-Z]+)\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(${QUOTED}))`,
  'g',
);
const REFERENCE = /<!\[CDATA\[[\s\S]*?\]\]>|<!--[\s\S]*?-->|&([^\s&;#]+);/g;
const PREDEFINED = /^(?:lt|gt|amp|apos|quot)$/;

/** As in expat, entities may add this much, or else a hundred times the size of the document. */
const FREE_EXPANSION = 8 * 1024 * 1024;
const MAX_AMPLIFICATION = 100;
const MAX_EXPANSION = 100_000_000;
const MAX_ENTITY_DEPTH = 100;
const TOO_LARGE = 'limit on input amplification factor (from DTD and entities) breached';

export class Doctype {
  /** Without its internal subset, as lxml saves it. */
  readonly header: string;
  /** By tag and attribute, as they are written. */
  readonly attributeDefaults = new Map<string, Map<string, string>>();
  readonly #hasExternalPart: boolean;
  /** `null` for an external one. */
  readonly #entities = new Map<string, string | null>();
  readonly #expansions = new Map<string, string>();
  #allowance: number;

  /** `body` is what stands between `<!DOCTYPE` and the closing `>`. */
  constructor(body: string, documentLength: number) {
    const [, name, kind, ...identifiers] = HEADER.exec(body) ?? [];
    const requoted = identifiers.map((literal) => (literal?.includes('"') ? literal : literal?.replace(/^'|'$/g, '"')));
    this.header = `<!DOCTYPE ${[name, kind, ...requoted].filter(Boolean).join(' ')}>`;
    this.#hasExternalPart = kind !== undefined;
    this.#allowance = Math.min(Math.max(FREE_EXPANSION, documentLength * MAX_AMPLIFICATION), MAX_EXPANSION);
    for (const [, keyword, subject = '', rest = ''] of body.matchAll(MARKUP)) {
      if (keyword === 'ENTITY') this.#declareEntity(subject, rest.trim());
      if (keyword === 'ATTLIST') this.#declareAttributes(subject, rest);
    }
  }

  /** The entity's XML, with every declared entity in it replaced. `undefined` leaves the name to the parser. */
  expand(name: string): string | undefined {
    if (PREDEFINED.test(name) || !(this.#entities.has(name) || this.#hasExternalPart)) return undefined;
    const expansion = this.#expand(name, []);
    this.spend(expansion.length);
    return expansion;
  }

  /** Counts characters that the DOCTYPE adds to the document. */
  spend(length: number): void {
    this.#allowance -= length;
    if (this.#allowance < 0) throw new Malformed(TOO_LARGE);
  }

  #expand(name: string, outer: readonly string[]): string {
    const known = this.#expansions.get(name);
    if (known !== undefined) return known;
    const value = this.#entities.get(name);
    if (typeof value !== 'string')
      throw new Malformed(value === null || this.#hasExternalPart ? `undefined entity &${name};` : 'undefined entity');
    if (outer.includes(name)) throw new Malformed('recursive entity reference');
    if (outer.length >= MAX_ENTITY_DEPTH) throw new Malformed(TOO_LARGE);
    const expansion = value.replace(REFERENCE, (written, inner: string | undefined) => {
      if (inner === undefined || PREDEFINED.test(inner)) return written;
      const part = this.#expand(inner, [...outer, name]);
      this.spend(part.length);
      return part;
    });
    this.#expansions.set(name, expansion);
    return expansion;
  }

  #declareEntity(name: string, definition: string): void {
    if (this.#entities.has(name)) return;
    this.#entities.set(name, /^["']/.test(definition) ? replaceCharacterReferences(definition.slice(1, -1)) : null);
  }

  #declareAttributes(tag: string, definitions: string): void {
    const defaults = this.attributeDefaults.get(tag) ?? new Map<string, string>();
    for (const [, name = '', literal] of definitions.matchAll(ATTRIBUTE))
      if (literal && !defaults.has(name)) defaults.set(name, literal.slice(1, -1));
    this.attributeDefaults.set(tag, defaults);
  }
}

function replaceCharacterReferences(text: string): string {
  return text.replace(/&#(\d+|x[\da-fA-F]+);/g, (_, digits: string) => {
    const code = Number(`0${digits}`);
    if (code > 0x10ffff) throw new Malformed('reference to invalid character number');
    return String.fromCodePoint(code);
  });
}
