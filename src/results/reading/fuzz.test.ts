import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { findFaults, mutationsOf, samplesOf } from '../../testing/fuzzing';
import { fixtureBytes, textOf } from '../fixtures/results';
import { packResult } from '../html/write-page';
import { ResultFileError } from './errors';
import { readResultBytes } from './read-result';

const XML_PIECES = [
  ...'< > / " & &#x110000; &#0; <!-- <![CDATA[ <? - 9 1e999 <kw> </kw> <test> <suite> <iter> <status/> <msg/>'.split(
    ' ',
  ),
  ...['<constructor/>', ' __proto__="a"', '\0', '\xff'],
];
const JSON_PIECES = '{ } [ ] , : " \\ \\u - 9 1e999 null true {} [] "body":[{}], "type":"constructor", \xff'.split(' ');
const ODD_VALUES = ['', 'constructor', '-1', '1e999', '1e300', 'NaN', '9999-99-99T99:99:99', '99999999 99:99:99.999'];

const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
const XML = ['3.2', '4.1', '6.1', '7.4'].map((version) => latin1(fixtureBytes(`output-${version}.xml`)));
const JSON_TEXT = latin1(fixtureBytes('output-7.4.json'));
const PLAIN = fixtureBytes('tasks-7.4.xml');
const ARCHIVES = [gzipSync(PLAIN, { mtime: 0 }), zipSync({ 'output.xml': PLAIN }, { mtime: '2026-01-01' })].map(latin1);

/** The text with one match of `value` replaced, so that it stays well-formed. */
function withOddValue(text: string, value: RegExp, replacements: string[]) {
  const found = [...text.matchAll(value)].map(({ index, 0: old }) => [index, index + old.length]);
  return fc
    .tuple(fc.constantFrom(...found), fc.constantFrom(...replacements))
    .map(([[start, end], odd]) => text.slice(0, start) + odd + text.slice(end));
}

function readAndWrite(file: string) {
  const { store, notices } = readResultBytes(Buffer.from(file, 'latin1'));
  packResult(store);
  const written = ['xml', 'json', 'xunit'].map((format) => textOf(store, format));
  JSON.parse(written[1]);
  return [...notices, ...written];
}

const jsonValues = [
  ...ODD_VALUES.map((text) => `"${text}"`),
  ...'null 1e999 -1 true [] {} [null] [{}] {"a":[]}'.split(' '),
];

test.each([
  ['damaged XML', mutationsOf(XML, XML_PIECES)],
  ['damaged JSON', mutationsOf([JSON_TEXT], JSON_PIECES)],
  ['a damaged archive', mutationsOf(ARCHIVES, ['\0', '\xff', '\xff\xff\xff\xff', 'PK'])],
  ['XML with an odd attribute', fc.oneof(...XML.map((text) => withOddValue(text, /(?<==")[^"]*/g, ODD_VALUES)))],
  ['JSON with an odd member', withOddValue(JSON_TEXT, /(?<=":\s?)("[^"\\]*"|[\d.e-]+|\[[^[\]{]*\])/g, jsonValues)],
])('%s is refused with a reason, or is read and can be written again', async (_, files) => {
  expect(await findFaults(samplesOf(files, 40), readAndWrite, [ResultFileError])).toEqual([]);
});
