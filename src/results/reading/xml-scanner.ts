import { MAX_DEPTH } from '../nesting';
import { Scanner } from './scanner';

export interface XmlHandler {
  /** `attributes` holds names and values in turn. */
  open(name: string, attributes: readonly string[]): void;
  /** `text` is what the element holds after its last child. */
  close(name: string, text: string): void;
}

const [SLASH, GREATER_THAN, EQUALS, QUOTE, APOSTROPHE, SPACE, BANG, QUESTION_MARK] = [47, 62, 61, 34, 39, 32, 33, 63];
const INCOMPLETE = -1;
const NO_ATTRIBUTES: readonly string[] = [];
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/**
 * A streaming XML scanner for result files, several times as fast as a general parser. It knows no namespaces, and
 * refuses a document type, so no entity is ever expanded.
 */
export class XmlScanner extends Scanner {
  protected readonly language = 'XML';
  private readonly openNames: string[] = [];
  private content = '';
  private hasRoot = false;
  /** Text is wanted only in an element that has no children. */
  private isInLeaf = false;
  /** Whether the current text has a reference or a carriage return anywhere. */
  private needsDecoding = false;

  constructor(private readonly handler: XmlHandler) {
    super();
  }

  get isComplete(): boolean {
    return this.hasRoot && this.openNames.length === 0;
  }

  protected scan(text: string): void {
    this.needsDecoding = text.includes('&') || text.includes('\r');
    for (let start = text.indexOf('<'); start >= 0; start = text.indexOf('<', this.position)) {
      if (start > this.position && this.isInLeaf) this.content += this.decodeText(text.slice(this.position, start));
      this.position = start;
      const end = start + 1 < text.length ? this.markup(text, start) : INCOMPLETE;
      if (end === INCOMPLETE) return;
      this.position = end;
    }
  }

  private markup(text: string, start: number): number {
    const first = text.charCodeAt(start + 1);
    if (first === SLASH) return this.endTag(text, start);
    if (first === QUESTION_MARK) return after(text, '?>', start + 2);
    return first === BANG ? this.declaration(text, start) : this.startTag(text, start);
  }

  private declaration(text: string, start: number): number {
    if (text.startsWith('<!--', start)) return after(text, '-->', start + 4);
    if (text.length < start + 9) return INCOMPLETE;
    if (!text.startsWith('<![CDATA[', start)) this.fail('a result file has no document type or entity declarations');
    const end = after(text, ']]>', start + 9);
    if (end !== INCOMPLETE) this.content += text.slice(start + 9, end - 3).replace(/\r\n?/g, '\n');
    return end;
  }

  private startTag(text: string, start: number): number {
    let at = nameEnd(text, start + 1);
    const name = text.slice(start + 1, at);
    let attributes: string[] | undefined;
    for (at = skipSpace(text, at); at < text.length; at = skipSpace(text, at)) {
      const code = text.charCodeAt(at);
      if (code === GREATER_THAN || code === SLASH) return this.finishStartTag(text, at, name, attributes);
      attributes ??= [];
      at = this.attribute(text, at, attributes);
    }
    return INCOMPLETE;
  }

  /** Returns the position after the attribute, or the end of `text` when it is cut. */
  private attribute(text: string, start: number, attributes: string[]): number {
    const end = nameEnd(text, start);
    const equals = skipSpace(text, end);
    const opening = skipSpace(text, equals + 1);
    if (opening >= text.length) return text.length;
    const quote = text.charCodeAt(opening);
    if (text.charCodeAt(equals) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) {
      this.fail('an attribute has no quoted value');
    }
    const closing = text.indexOf(quote === QUOTE ? '"' : "'", opening + 1);
    if (closing < 0) return text.length;
    attributes.push(text.slice(start, end), this.decodeText(text.slice(opening + 1, closing)));
    return closing + 1;
  }

  private finishStartTag(text: string, at: number, name: string, attributes = NO_ATTRIBUTES): number {
    const isEmpty = text.charCodeAt(at) === SLASH;
    if (isEmpty && at + 1 === text.length) return INCOMPLETE;
    if (name === '' || (isEmpty && text.charCodeAt(at + 1) !== GREATER_THAN)) this.fail('a tag is malformed');
    if (this.isComplete) this.fail('there is more than one root element');
    if (this.openNames.length >= MAX_DEPTH) this.fail(`elements are nested more than ${MAX_DEPTH} deep`);
    this.hasRoot = true;
    this.content = '';
    this.isInLeaf = !isEmpty;
    this.handler.open(name, attributes);
    if (isEmpty) this.handler.close(name, '');
    else this.openNames.push(name);
    return at + (isEmpty ? 2 : 1);
  }

  private endTag(text: string, start: number): number {
    const end = text.indexOf('>', start);
    if (end < 0) return INCOMPLETE;
    const name = this.openNames.pop();
    const written = text.slice(start + 2, end);
    if (name === undefined) this.fail(`</${written.slice(0, 40)}> closes nothing`);
    if (written !== name && written.trimEnd() !== name) this.fail(`<${name}> is closed by </${written.slice(0, 40)}>`);
    this.handler.close(name, this.content);
    this.content = '';
    this.isInLeaf = false;
    return end + 1;
  }

  private decodeText(text: string): string {
    if (!this.needsDecoding || !/[&\r]/.test(text)) return text;
    return text.replace(/\r\n?|&(#?\w{1,10};)?/g, (match, reference: string | undefined) => {
      if (match.startsWith('\r')) return '\n';
      return characterOf(reference?.slice(0, -1) ?? '') ?? this.fail(`'${match}' is not a known reference`);
    });
  }
}

function characterOf(reference: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(reference)) return ENTITIES.get(reference);
  const code = Number(`0${reference.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

function after(text: string, marker: string, start: number): number {
  const at = text.indexOf(marker, start);
  return at < 0 ? INCOMPLETE : at + marker.length;
}

function nameEnd(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === GREATER_THAN || code === SLASH || code === EQUALS) break;
  }
  return at;
}

function skipSpace(text: string, start: number): number {
  let at = start;
  while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
  return at;
}
