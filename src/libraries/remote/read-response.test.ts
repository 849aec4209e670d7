import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PyDict } from '../../values/containers/dict';
import { repr } from '../../values/repr';
import { readResponse } from './read-response';
import { writeCall } from './write-call';

const read = (xml: string) => readResponse(new TextEncoder().encode(xml));
const answer = (value: string) =>
  `<methodResponse><params><param><value>${value}</value></param></params></methodResponse>`;

test.each([
  ['bare &amp; <![CDATA[<raw>]]>', "'bare & <raw>'"],
  ['\n <string/>\n', "''"],
  ['<i4> -7 </i4>', '-7'],
  ['<ex:i8 xmlns:ex="urn:x">9007199254740993</ex:i8>', '9007199254740993'],
  ['<nil/>', 'None'],
  ['<bigdecimal>1.10</bigdecimal>', "Decimal('1.10')"],
  ['<base64>\nAAEC\nAw==\n</base64>', "b'\\x00\\x01\\x02\\x03'"],
  ['<dateTime.iso8601>2026-01-02T03:04:05</dateTime.iso8601>', 'datetime.datetime(2026, 1, 2, 3, 4, 5)'],
  ['<array><data/></array>', '[]'],
  ['<struct><member><value>1</value><name>a</name></member></struct>', "{'a': '1'}"],
])('reads %s', (value, expected) => {
  expect(repr(read(answer(value)).value)).toBe(expected);
});

test('follows the declared encoding', () => {
  const xml = `<?xml version="1.0" encoding="ISO-8859-1"?>${answer('ä')}`;
  expect(readResponse(Uint8Array.from(xml, (character) => character.charCodeAt(0)))).toEqual({ value: 'ä' });
});

test.each([
  ['<html/>', 'expected <methodResponse>, got <html>'],
  ['<methodResponse/>', '<methodResponse> has no <params>'],
  [answer('<int>x</int>'), "'x' is not a valid <int>"],
  [answer('<boolean>true</boolean>'), "'true' is not a valid <boolean>"],
  [answer('<base64>!</base64>'), "'!' is not a valid <base64>"],
  [answer('<constructor/>'), 'unknown type <constructor>'],
  [answer('<array><data><value>'.repeat(5000) + '</value></data></array>'.repeat(5000)), 'maximum recursion depth'],
])('refuses what is not XML-RPC (%#)', (xml, reason) => {
  expect(() => read(xml)).toThrow(reason);
});

test('reads back what is written', () => {
  const text = fc.string({ unit: fc.constantFrom(...' a<>&"]\r\n\tä😀') });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.boolean(), fc.double(), fc.integer().map(BigInt)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(fc.tuple(text, tie('value')), { maxLength: 3 }).map((entries) => new PyDict(entries)),
    ),
  }));
  fc.assert(
    fc.property(value, (sent) => {
      const xml = writeCall('echo', [sent]).replaceAll('methodCall', 'methodResponse');
      expect(repr(read(xml).value)).toBe(repr(sent));
    }),
    { seed: 1 },
  );
});
