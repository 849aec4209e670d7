import fc from 'fast-check';
import { expect, it } from 'vitest';
import { escapeCell, splitFromEquals, unescapeCell, unescapeVariableSyntax } from './escapes';

it.each([
  ['a\\nb\\r\\t', 'a\nb\r\t'],
  ['\\\\n', '\\n'],
  ['\\x41\\u00e4\\U0001F600', 'Aä😀'],
  ['\\xZZ\\u12\\U00110000', 'xZZu12U00110000'],
  ['\\${a}\\#\\ ', '${a}# '],
  ['end\\', 'end'],
])('unescapes %s', (text, expected) => expect(unescapeCell(text)).toBe(expected));

it('escapes variables, equals signs and markers', () => {
  expect(['${a}=\\', 'ELSE IF', 'else', '$a'].map(escapeCell)).toEqual(['\\${a}\\=\\\\', '\\ELSE IF', 'else', '$a']);
});

it('gets back whatever it escaped', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'\\$@{}=nx41 ') });
  fc.assert(
    fc.property(texts, (text) => unescapeCell(escapeCell(text)) === text),
    { seed: 1 },
  );
});

it('uncovers only variable syntax', () => {
  expect(unescapeVariableSyntax('\\${a} \\d\\{2\\} \\\\{ \\$')).toBe('${a} \\d{2} \\\\{ \\$');
});

it.each([
  ['a=b=c', ['a', 'b=c']],
  ['a=', ['a', '']],
  ['a', ['a', undefined]],
  ['a\\=b', ['a\\=b', undefined]],
  ['a\\\\=b', ['a\\\\', 'b']],
  ['${a=b}[c=d]=e', ['${a=b}[c=d]', 'e']],
  ['${a=b', ['${a', 'b']],
])('splits %s', (text, expected) => expect(splitFromEquals(text)).toEqual(expected));
