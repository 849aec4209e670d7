import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults, mutationsOf, samplesOf } from '../../testing/fuzzing';
import { runSuite } from '../../testing/run-suite';
import { PyError } from '../../values/errors';
import { repr } from '../../values/repr';
import { readResponse } from './read-response';

const typed = (type: string, content: string) => `<value><${type}>${content}</${type}></value>`;
const array = (items: string[]) => typed('array', `<data>${items.join('')}</data>`);
const struct = (members: Record<string, string>) =>
  typed(
    'struct',
    Object.entries(members)
      .map(([name, value]) => `<member><name>${name}</name>${value}</member>`)
      .join(''),
  );
const answer = (value: string) => `<methodResponse><params><param>${value}</param></params></methodResponse>`;
const encode = (xml: string) => new TextEncoder().encode(xml);

const TYPES = 'int i8 double bigdecimal boolean string base64 dateTime.iso8601 nil array struct constructor'.split(' ');
const TEXTS = ['', ' ', ...'1 -0 1e999 nan 1_ AAE= = 20260102T03:04:05 00000000T24:00:00 2026-W54 ٣ 😀'.split(' ')];
const PIECES = [
  ...['value', 'data', 'member', 'name', 'fault', ...TYPES].flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag}/>`]),
  ...['<', '&', '&#0;', '<![CDATA[', '<!DOCTYPE a>', '<?xml version="1.0" encoding="x"?>', '\0', '\ufeff', ...TEXTS],
];

test('any answer is read or refused', async () => {
  const scalar = fc.tuple(fc.constantFrom(...TYPES), fc.constantFrom(...TEXTS)).map((parts) => typed(...parts));
  const fault = struct({ faultCode: typed('int', '1'), faultString: typed('string', 'No') });
  const sound = [
    answer(array([struct({ a: typed('base64', 'AAE=') }), typed('double', '1.5'), '<value>bare</value>'])),
    `<methodResponse><fault>${fault}</fault></methodResponse>`,
  ];
  const show = (xml: string) => {
    const response = readResponse(encode(xml));
    return ('value' in response ? [response.value] : Object.values(response.fault)).map((value) => repr(value));
  };
  const answers = fc.oneof(scalar.map(answer), mutationsOf(sound, PIECES));
  expect(await findFaults(samplesOf(answers, 1500), show, [PyError])).toEqual([]);
});

test('whatever a server says of a keyword and of its result, the run reports it in words', async () => {
  const words = ['', ...'a a=1 *a **a * / = int list[ | PASS FAIL *WARN* *INFO:99999999999999* ${a} ${a:(}'.split(' ')];
  const scalar = fc.constantFrom(
    ...words.map((word) => typed('string', word)),
    ...[typed('nil', ''), typed('int', '0'), typed('boolean', '1'), typed('base64', '/w=='), typed('double', 'nan')],
  );
  const shallow = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }).map(array));
  const value = fc.oneof(
    shallow,
    fc.array(shallow, { maxLength: 3 }).map(array),
    shallow.map((a) => struct({ a })),
  );
  const someOf = (keys: string) => fc.dictionary(fc.constantFrom(...keys.split(' ')), value, { maxKeys: 2 });
  const servers = fc.record({
    facts: someOf('args types doc tags'),
    otherName: fc.constantFrom(...words),
    result: someOf('status output return error traceback fatal continuable'),
  });
  const shownBy = async ({ facts, otherName, result }) => {
    const information = struct({ Work: struct(facts), [otherName]: struct(facts) });
    const postXml = async ({ body }) => {
      const reply = body.includes('run_keyword') ? struct({ status: typed('string', 'PASS'), ...result }) : information;
      return { status: 200, statusText: 'OK', body: encode(answer(reply)) };
    };
    const text = '*** Settings ***\nLibrary    Remote\n*** Test Cases ***\nTest\n    ${got} =    Work    1';
    const { tests, errors } = await runSuite(text, { host: { postXml }, options: { logLevel: 'TRACE' } });
    return [...errors, tests[0].message, ...tests[0].log];
  };
  expect(await findFaults(samplesOf(servers, 200), shownBy)).toEqual([]);
});
