import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataError } from '../../engine/errors';
import { findFaults, jumbleOf, mutationsOf, samplesOf } from '../../testing/fuzzing';
import { memoryHost } from '../../testing/memory-host';
import { runTest } from '../../testing/run-suite';
import { decryptText, encryptText } from './cipher-text';
import { readKeyFile, unlockKeyFolder } from './key-folder';
import { loadSodium } from './sodium';

const sodium = await loadSodium(memoryHost());
/** A throw-away pair at the least cost, and a text for it. They are fixed, since libsodium cannot be seeded. */
const KEYS = {
  'private_key.json':
    '{"private_key":"3+c8amQIEtGoiIIb+tKA+gwvwlAk961yK+HKl4fEIzzd4QKviKVPejZr3+hry52tlv6eWgWFfBCSlpr7DzeAsry6j8jYjswj","salt":"C5XgZnM2yjLcnyShv+oHcA==","ops":3,"mem":8192}',
  'public_key.key': 'rbslQqz2lByPdpiyJVe7dx7/Leb4A531BARr4SVeoE4=',
  'password_hash.json':
    '{"password_hash":"JsZpzQgUrEDlModSshxKpkUNFileTuwwNWoGqRHCOYOq6+EtXaOO7r/BshO+ZQSY34QZGU1aJsfgpQrxVoU8eQ=="}',
};
const CIPHER_TEXT = 'crypt:wbynwU15wVMTS/i6IUYsGBMinfg9jbbnbIzkquQHojyT6+yuIhb33x5+vMVUZMLtK6R/';
const PIECES = [
  ...'" \\ { } [ ] , : = + / - _ . 0 A null true 1e999 crypt: é 😀'.split(' '),
  ' ',
  '\n',
  '\0',
  '\ufeff',
];
const inKeyFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`keys/${name}`, text]));

test('damaged key files and cipher texts give the right text or a refusal', async () => {
  const originals = { ...KEYS, cipherText: CIPHER_TEXT };
  const damaged = Object.entries(originals).map(([name, text]) =>
    mutationsOf([text], PIECES).map((changed) => ({ ...originals, [name]: changed })),
  );
  const use = ({ cipherText, ...keys }) => {
    const { files } = memoryHost(inKeyFolder(keys));
    encryptText(sodium, 'tea', readKeyFile(files, '/project/keys', 'public_key.key'));
    expect(decryptText(sodium, cipherText, () => unlockKeyFolder(sodium, files, '/project/keys', ''))).toBe('tea');
    return [];
  };
  expect(use(originals)).toEqual([]);
  expect(await findFaults(samplesOf(fc.oneof(...damaged), 400), use, [DataError])).toEqual([]);
});

test('odd values in the import and the keywords give no internal error', async () => {
  const odd = fc.constantFrom(
    ...'${EMPTY} ${None} ${1} ${{10**5000}} ${{[None]}} ${{b"\\xff"}} ${{len}} \\x00 \\ud800 😀 / .. crypt: %'.split(
      ' ',
    ),
    CIPHER_TEXT,
  );
  const argument = fc.tuple(fc.constantFrom('password', 'variable_decryption', 'key_path'), odd);
  const name = fc.constantFrom('Get Decrypted Text', 'Conceal Text In Logs', 'Suppress Logging');
  const bodies = fc
    .tuple(fc.array(argument, { maxLength: 1 }), name, odd)
    .map(
      ([given, name, value]) => `Import Library    CryptoLibrary    ${given[0]?.join('=') ?? ''}\n${name}    ${value}`,
    );
  const shownBy = async (body: string) => {
    const { message, log } = await runTest(body, { files: inKeyFolder(KEYS) });
    return [message, ...log];
  };
  expect(await findFaults(samplesOf(bodies, 60), shownBy)).toEqual([]);
});

test('no secret shows in an error about a name that holds it', async () => {
  const secrets = jumbleOf([...'. - [ ] ( ) { } $ = : \' " \\ * é x 1'.split(' '), ' ', '\n'], 4);
  const cells = ['${${S}}', '${a_${S}}', '${S${S}}', '@{${S}}', '${S}[${S}]', '%{${S}}'];
  for (const [middle, cell] of samplesOf(fc.tuple(secrets, fc.constantFrom(...cells)), 60)) {
    const host = { environment: new Map([['SECRET', `Q7${middle}Z9`]]) };
    const body = `VAR    \${S}    %{SECRET}\nConceal Text In Logs    \${S}\nLog Many    ${cell}`;
    const { message } = await runTest(body, { imports: ['CryptoLibrary'], host });
    expect(message, `${cell} with ${middle}`).not.toMatch(/Q7|Z9/i);
  }
});
