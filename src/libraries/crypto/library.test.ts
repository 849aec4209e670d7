import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { memoryHost } from '../../testing/memory-host';
import { runSuite } from '../../testing/run-suite';
import { encryptText } from './cipher-text';
import { secretInFile } from './key-files';
import { createKeyFiles } from './keys';
import { loadSodium } from './sodium';

const sodium = await loadSodium(memoryHost());
const makeKeys = () =>
  Object.fromEntries(createKeyFiles(sodium, 'sälä', { savesHash: true, cost: { ops: 3, mem: 8192 } }));
const KEYS = makeKeys();
const encrypt = (text: string, keys = KEYS) => encryptText(sodium, text, { path: '', text: keys['public_key.key'] });
const fixture = (name: string) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8');
const inFolder = (folder: string, files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) => (text === undefined ? [] : [[`${folder}/${name}`, text]])),
  );

async function runCrypto(body: string, { args = '', keys = {}, sections = '', ...setup } = {}) {
  const text = `*** Settings ***\nLibrary    CryptoLibrary    ${args}\n${sections}\n*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}`;
  const run = await runSuite(text, { files: inFolder('keys', { ...KEYS, ...keys }), ...setup });
  return { ...run, ...run.tests[0] };
}

test("the Python library's keys and cipher texts work, and the failure hides the value", async () => {
  const { tests, errors, events } = await runSuite(fixture('login.robot'), {
    files: { 'keys/private_key.json': fixture('keys/private_key.json') },
    host: { environment: new Map([['KEY_PASSWORD', 'sample-password']]) },
    options: { logLevel: 'TRACE' },
    explain: true,
  });
  expect(errors).toEqual([]);
  expect(tests.map(({ status, message }) => `${status} ${message}`)).toEqual([
    'PASS ',
    'PASS ',
    'FAIL *** != something else',
  ]);
  expect(JSON.stringify(events)).not.toContain('orange-kettle');
});

describe('Get Decrypted Text', () => {
  const failureOf = async (cipher: string, setup = {}) =>
    (await runCrypto(`Get Decrypted Text    ${cipher}`, setup)).message;
  const privateKey = (changes) => ({
    keys: { 'private_key.json': JSON.stringify({ ...JSON.parse(KEYS['private_key.json']), ...changes }) },
  });
  const cipher = encrypt('tea');
  const KEY = "'/project/keys/private_key.json'";

  test.each(['', 'ä😀', '\ufeff two\r\nlines '])('gives %j back exactly', async (text) => {
    const codes = [...text].map((character) => character.codePointAt(0));
    const body = `\${text} =    Get Decrypted Text    ${encrypt(text)}\nShould Be True    list(map(ord, $text)) == [${codes}]`;
    expect((await runCrypto(body)).status).toBe('PASS');
  });

  test.each([
    ['the password, which wins over the hash', { args: 'sälä', keys: { 'password_hash.json': 'junk' } }],
    ['a Secret', { args: 'password=${KEY}', sections: '*** Variables ***\n${KEY: Secret}    %{KEY=sälä}' }],
    [
      'key files with a byte order mark and line ends',
      { keys: { 'private_key.json': `\ufeff${KEYS['private_key.json']}\r\n` } },
    ],
    [
      'a key file in UTF-16',
      { keys: { 'private_key.json': Buffer.from(`\ufeff${KEYS['private_key.json']}`, 'utf16le') } },
    ],
    ['a path from the working directory', { args: 'key_path=a/b', files: inFolder('a/b', KEYS) }],
  ])('takes %s', async (_, setup) => {
    expect(await failureOf(cipher, setup)).toBe('');
  });

  test("finds each suite's own keys beside it", async () => {
    const files = Object.assign(
      {},
      ...['a', 'b'].map((folder) => {
        const keys = makeKeys();
        const suite = `*** Settings ***\nLibrary    CryptoLibrary\n*** Test Cases ***\nT    Get Decrypted Text    ${encrypt('x', keys)}`;
        return { ...inFolder(`${folder}/keys`, keys), [`${folder}/suite.robot`]: suite };
      }),
    );
    const { tests } = await runSuite('', { files, paths: ['a', 'b'] });
    expect(tests.map(({ status }) => status)).toEqual(['PASS', 'PASS']);
  });

  test.each([
    [{ args: 'password=guess' }, `Wrong password: it does not unlock private key ${KEY}.`],
    [
      { keys: { 'password_hash.json': `{"password_hash": "${'A'.repeat(86)}=="}` } },
      `Wrong password: the hash in '/project/keys/password_hash.json' does not unlock private key ${KEY}.`,
    ],
    [
      { keys: { 'password_hash.json': undefined } },
      `The password is missing: none was given for private key ${KEY}, and there is no 'password_hash.json' beside it.`,
    ],
    [{ args: 'key_path=other' }, "The private key is missing: there is no 'private_key.json' in '/project/other'."],
    [{ keys: { 'private_key.json': '{"private' } }, `Key file ${KEY} is damaged: it is not a JSON object.`],
    [privateKey({ salt: undefined }), `Key file ${KEY} is damaged: 'salt' is missing or invalid.`],
    [privateKey({ ops: 0 }), `Key file ${KEY} is damaged: 'ops' is missing or invalid.`],
    [privateKey({ private_key: 'AAAA' }), `Key file ${KEY} is damaged: 'private_key' is not 72 bytes in base64.`],
    [
      privateKey({ ops: 1e9 }),
      `Key file ${KEY} asks for too much work: 'ops' can be at most 16, and 'mem' at most 1073741824.`,
    ],
  ])('names what is wrong with the key (%#)', async (setup, message) => {
    expect(await failureOf(cipher, setup)).toBe(message);
  });

  test.each([
    [cipher.slice(0, -1), 'The cipher text is damaged: it is not valid base64. Check that all of it was copied.'],
    ['crypt:AAAA', 'The cipher text is damaged: it is too short. Check that all of it was copied.'],
    [`${cipher}AAAA`, 'The cipher text is damaged, or it was encrypted for another key pair.'],
    [encrypt('tea', makeKeys()), 'The cipher text is damaged, or it was encrypted for another key pair.'],
  ])('names what is wrong with the cipher text (%#)', async (text, message) => {
    expect(await failureOf(text)).toBe(message);
  });
});

describe('variable decryption', () => {
  const sections = `*** Variables ***\n\${PIN}    ${encrypt('4711')}\n\${BAD}    crypt:AAAA`;

  test('is off by default, and then loads nothing', async () => {
    const loadPackage = () => Promise.reject(new Error('Not needed.'));
    const { status, errors } = await runCrypto('Should Start With    ${PIN}    crypt:', {
      sections,
      host: { loadPackage },
    });
    expect([status, errors]).toEqual(['PASS', []]);
  });

  test('comes before the suite setup and each test, and reports a failure once', async () => {
    const setup = `Suite Setup    Run Keywords    Length Should Be    \${PIN}    4    AND    Set Suite Variable    \${LATE}    ${encrypt('later')}`;
    const body = 'Length Should Be    ${LATE}    5\nLength Should Be    ${GIVEN}    3';
    const { status, errors } = await runCrypto(body, {
      args: 'variable_decryption=yes',
      sections: `${setup}\n${sections}`,
      options: { variables: [`GIVEN:${encrypt('cup')}`] },
    });
    expect(status).toBe('PASS');
    expect(errors).toEqual([
      expect.stringMatching(/^ERROR: Decrypting variable '\$\{BAD\}' failed: The cipher text is damaged/),
    ]);
  });
});

test('logging is suppressed, however many times, until it is resumed', async () => {
  const body =
    'Suppress Logging\nSuppress Logging\nLog    one\nUnsuppress Logging\nUnsuppress Logging\nLog    two    DEBUG';
  const { log, events } = await runCrypto(body, { options: { logLevel: 'DEBUG' }, explain: true });
  expect(log.filter((line) => line.startsWith(' '))).toEqual(['  DEBUG: two']);
  expect(events.flatMap((event) => (event.kind === 'arguments' ? event.values : []))).toEqual(["'two'", "'DEBUG'"]);
});

test.each([
  ['keys/private_key.json', Uint8Array.of(), 'a private key'],
  ['backup.txt', fixture('keys/private_key.json'), 'a private key'],
  ['copy.json', KEYS['password_hash.json'], 'a password hash'],
  ['keys/public_key.key', KEYS['public_key.key'], undefined],
  ['user.json', '{"private_key": "none"}', undefined],
])('%s holds a secret or not', (path, content, expected) => {
  expect(secretInFile(path, content)).toBe(expected);
});
