import { SaxesParser } from 'saxes';
import { PyError } from '../../../values/errors';
import type { XmlElement } from '../tree/element';
import { decodeDocument } from './decode';
import { diagnose } from './diagnose';
import { Doctype } from './doctype';
import { describeAt, INVALID_TOKEN, Malformed } from './problem';
import { type Attribute, TreeBuilder } from './tree-builder';

/** Surrounds an entity's XML in the text that saxes reports. No document can contain this character. */
const ENTITY_MARK = '\uffff';
const OPTIONS = { position: false, defaultXMLVersion: '1.0', forceXMLVersion: true } as const;

/** Gives the root, with names in Clark notation and without comments or processing instructions. */
export function parseDocument(content: string | Uint8Array, lxml: boolean): XmlElement {
  const { text, wrongEncodingAt } = decodeDocument(content);
  const reader = new DocumentReader(text, lxml);
  try {
    if (wrongEncodingAt) throw new Malformed('encoding specified in XML declaration is incorrect', wrongEncodingAt);
    return reader.read();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const message = describeAt(error.message, text, error.offset ?? reader.currentToken());
    throw new PyError(lxml ? 'XMLSyntaxError' : 'ParseError', message);
  }
}

class DocumentReader {
  readonly #parser = new SaxesParser(OPTIONS);
  readonly #builder: TreeBuilder;
  #doctype: Doctype | undefined;
  /** Where the last tag, CDATA section or DOCTYPE ended. */
  #accepted = 0;
  /** Saxes reports a mismatched end tag as a good one first, so an end counts only when more has been read. */
  #beforeEndTag = 0;

  constructor(
    private readonly text: string,
    private readonly lxml: boolean,
  ) {
    this.#builder = new TreeBuilder(lxml);
  }

  read(): XmlElement {
    const parser = this.#parser;
    this.#build(parser, () => {
      this.#beforeEndTag = this.#accepted;
      this.#accepted = parser.position;
    });
    parser.on('doctype', (body) => this.#readDoctype(body));
    parser.on('error', ({ message }) => {
      const { root, current } = this.#builder;
      const mismatched = message.startsWith('unexpected close');
      const stage = current || mismatched ? 'content' : root ? 'epilog' : 'prolog';
      const position = Math.min(parser.position, this.text.length);
      const accepted = this.#skipIgnored(mismatched ? this.#beforeEndTag : this.#accepted, position);
      throw diagnose({ text: this.text, message, accepted, position, stage });
    });
    parser.write(this.text).close();
    const { root } = this.#builder;
    if (!root) throw new Malformed('no element found', this.text.length);
    root.doctype = this.#doctype?.header;
    return root;
  }

  /** The start of the tag that is being read, or else of the reference. */
  currentToken(): number {
    const { position } = this.#parser;
    const accepted = this.#skipIgnored(this.#accepted, position);
    const tag = this.text.indexOf('<', accepted);
    return tag >= 0 && tag < position - 1 ? tag : Math.max(this.text.lastIndexOf('&', position - 1), accepted);
  }

  /** Passes the comments and processing instructions that ended before `end`: they have no handlers to note that. */
  #skipIgnored(start: number, end: number): number {
    const ignored = /[^<&]*(?:&[#\w.-]+;[^<&]*)*<(?:!--[\s\S]*?--|\?[\s\S]*?\?)>/y;
    const outside = /\ufeff?\s*<(?:!--[\s\S]*?--|\?[\s\S]*?\?)>/y;
    const pattern = this.#builder.current ? ignored : outside;
    let passed = start;
    for (pattern.lastIndex = start; pattern.test(this.text) && pattern.lastIndex <= end; ) passed = pattern.lastIndex;
    return passed;
  }

  #build(parser: SaxesParser, afterMarkup?: () => void): void {
    const builder = this.#builder;
    let attributes: Attribute[] = [];
    parser.on('attribute', (attribute) => attributes.push(attribute));
    parser.on('opentag', ({ name }) => {
      builder.open(name, this.#doctype ? this.#complete(name, attributes, this.#doctype) : attributes);
      attributes = [];
      afterMarkup?.();
    });
    parser.on('closetag', () => {
      builder.close();
      afterMarkup?.();
    });
    parser.on('cdata', (text) => {
      builder.addText(text);
      afterMarkup?.();
    });
    parser.on('text', (text) => {
      if (!this.#doctype) builder.addText(text);
      else for (const [index, part] of text.split(ENTITY_MARK).entries()) this.#addContent(part, index % 2 === 1);
    });
  }

  #addContent(content: string, isXml: boolean): void {
    if (!isXml || !/[<&]/.test(content)) {
      this.#builder.addText(content);
      return;
    }
    const parser = entityParser();
    this.#build(parser);
    parser.write(content).close();
  }

  #readDoctype(body: string): void {
    const doctype = new Doctype(body, this.text.length);
    this.#doctype = doctype;
    this.#accepted = this.#parser.position;
    this.#parser.ENTITIES = new Proxy(this.#parser.ENTITIES, {
      get(predefined, name: string): string | undefined {
        const expansion = doctype.expand(name);
        if (expansion?.includes(ENTITY_MARK)) throw new Malformed('reference to invalid character number');
        return expansion === undefined ? predefined[name] : ENTITY_MARK + expansion + ENTITY_MARK;
      },
    });
  }

  /** Replaces the entities in a tag's attributes, and adds the defaults, which lxml ignores. */
  #complete(tag: string, written: readonly Attribute[], doctype: Doctype): Attribute[] {
    const names = new Set(written.map(({ name }) => name));
    const attributes = written.map(({ name, value }) => {
      const parts = value.split(ENTITY_MARK).map((part, index) => (index % 2 === 1 ? attributeText(part) : part));
      return { name, value: parts.join('') };
    });
    for (const [name, literal] of (this.lxml ? undefined : doctype.attributeDefaults.get(tag)) ?? []) {
      if (names.has(name)) continue;
      doctype.spend(name.length + literal.length);
      const expanded = literal.replace(/&([^\s&;#]+);/g, (reference, entity) => doctype.expand(entity) ?? reference);
      attributes.push({ name, value: attributeText(expanded) });
    }
    return attributes;
  }
}

function entityParser(): SaxesParser {
  const parser = new SaxesParser({ ...OPTIONS, fragment: true });
  parser.on('error', ({ message }) => {
    throw new Malformed(/unclosed|close tag|closing tag/.test(message) ? 'asynchronous entity' : INVALID_TOKEN);
  });
  return parser;
}

function attributeText(xml: string): string {
  if (xml.includes('<')) throw new Malformed(INVALID_TOKEN);
  const spaced = xml.replace(/[\t\r\n]/g, ' ');
  if (!spaced.includes('&')) return spaced;
  let text = '';
  const parser = entityParser();
  parser.on('text', (part) => {
    text += part;
  });
  parser.write(spaced).close();
  return text;
}
