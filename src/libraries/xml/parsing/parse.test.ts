import { describe, expect, test } from 'vitest';
import { encode } from '../../../values/codecs/codecs';
import { textsOf } from '../tree/node';
import { serialize } from '../tree/serialize';
import { parseDocument } from './parse';

const rewrite = (content, lxml = false) => serialize(parseDocument(content, lxml), lxml);

// The expected messages are those of Python's ElementTree.
test.each([
  ['', 'no element found: line 1, column 0'],
  ['<a>text', 'no element found: line 1, column 7'],
  ['<a>\n  <b></a>', 'mismatched tag: line 2, column 7'],
  ['<a><b x="1', 'unclosed token: line 1, column 3'],
  ['<a/><b/>', 'junk after document element: line 1, column 4'],
  ['hello world', 'syntax error: line 1, column 0'],
  ['<a x="1" x="2"/>', 'duplicate attribute: line 1, column 9'],
  ['<a x=1/>', 'not well-formed (invalid token): line 1, column 5'],
  ['<a x=&"1"/>', 'not well-formed (invalid token): line 1, column 5'],
  ['<a>tea & cake</a>', 'not well-formed (invalid token): line 1, column 8'],
  ['<a>&nbsp;</a>', 'undefined entity: line 1, column 3'],
  ['<a>&constructor;</a>', 'undefined entity: line 1, column 3'],
  ['<a>&#0;</a>', 'reference to invalid character number: line 1, column 3'],
  ['<a><p:b/></a>', 'unbound prefix: line 1, column 3'],
  [' <?xml version="1.0"?><a/>', 'XML or text declaration not at start of entity: line 1, column 1'],
  ['<?xml verson="1.0"?><a/>', 'XML declaration not well-formed: line 1, column 6'],
])('refuses %j', (text, message) => {
  expect(() => parseDocument(text, false)).toThrow(expect.objectContaining({ typeName: 'ParseError', message }));
});

test('joins texts across comments, instructions and CDATA', () => {
  expect(rewrite('<a>t<!-- c -->e<?p?>a<![CDATA[<&]]><b/>\r\n</a>')).toBe('<a>tea&lt;&amp;<b />\n</a>');
});

describe('encodings', () => {
  const declared = (name) => `<?xml version="1.0" encoding="${name}"?><a>thé</a>`;

  test.each([
    ['<a>thé</a>', 'utf-8-sig'],
    ['<a>thé</a>', 'utf-16'],
    ['\ufeff<a>thé</a>', 'utf-16be'],
    [declared('UTF-16'), 'utf-16le'],
    [declared('ISO-8859-1'), 'latin-1'],
    [declared('windows-1252'), 'cp1252'],
  ])('reads %s as %s', (text, encoding) => {
    expect(parseDocument(encode(text, encoding), false).text).toBe('thé');
  });

  test('does not guess an undeclared one', () => {
    expect(() => rewrite(encode('<a>thé</a>', 'latin-1'))).toThrow('(invalid token): line 1, column 5');
  });

  test('refuses a declaration that the bytes contradict', () => {
    expect(() => rewrite(encode(declared('UTF-16')))).toThrow('is incorrect: line 1, column 30');
  });
});

describe('DOCTYPE', () => {
  test('expands entities and adds default attributes', () => {
    const doctype = '<!DOCTYPE a [<!ENTITY e "x<b>&f;</b>"><!ENTITY f "y"><!ATTLIST a k CDATA "d&f;">]>';
    expect(rewrite(`${doctype}<a m="&f;">1&e;2</a>`)).toBe('<a m="y" k="dy">1x<b>y</b>2</a>');
  });

  test.each([
    ['<!ENTITY e SYSTEM "menu.txt">', 'undefined entity &e;'],
    ['<!ENTITY e "&e;">', 'recursive entity reference'],
    ['<!ENTITY e "<b>">', 'asynchronous entity'],
  ])('refuses %s', (declaration, problem) => {
    expect(() => rewrite(`<!DOCTYPE a [${declaration}]><a>&e;</a>`)).toThrow(problem);
  });

  test('refuses entities that multiply, by nesting or by repeating', () => {
    const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    expect(() => rewrite(`<!DOCTYPE a [<!ENTITY e0 "tea">${levels.join('')}]><a>&e12;</a>`)).toThrow('amplification');
    const repeated = `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(10_000)}">]><a>${'&e;'.repeat(10_000)}</a>`;
    expect(() => rewrite(repeated)).toThrow('amplification');
  });
});

describe('writing', () => {
  const document = '<p:a xmlns:p="u" xmlns="v" p:k="&quot;&#9;&#10;"><b xml:lang="fi"/></p:a>';

  test('ElementTree makes up prefixes', () => {
    expect(rewrite(document)).toBe(
      '<ns0:a xmlns:ns0="u" xmlns:ns1="v" ns0:k="&quot;&#09;&#10;"><ns1:b xml:lang="fi" /></ns0:a>',
    );
  });

  test('lxml keeps them, and declares in a part what that needs', () => {
    expect(rewrite(document, true)).toBe(document);
    expect(serialize(parseDocument(document, true).children[0], true)).toBe('<b xmlns="v" xml:lang="fi"/>');
  });
});

test.each([false, true])('a very deep document can be read, copied and written (lxml: %s)', (lxml) => {
  const text = `${'<a>'.repeat(20_000)}tea${'</a>'.repeat(20_000)}`;
  const copy = parseDocument(text, lxml).clone();
  expect(textsOf(copy)).toEqual(['tea']);
  expect(serialize(copy, lxml)).toBe(text);
});
