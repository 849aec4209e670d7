import { type DeclaredLibrary, standardLibrary } from '../../engine/keywords/declare';
import type { Value } from '../../values/value';
import { createDecrypter, type Decrypter } from './decrypter';
import { DEFAULT_KEY_FOLDER } from './key-files';
import { cryptoKeywords, plainText } from './keywords';
import { variableDecryption } from './variable-decryption';

const INTRODUCTION = `Keeps passwords and other secrets encrypted in suites, and out of logs.

Anyone who has the public key can encrypt a value. Decrypting it takes the private key and that key's password. To make
a key pair and encrypt values, choose _Encrypt a value or the selection_ in the command palette, or run
\`\`robopad crypto\`\`. Keys and cipher texts are the same as those of the Python library of this name.

| *** Settings ***
| Library    CryptoLibrary    password=%{KEY_PASSWORD}    variable_decryption=True

= Import arguments =

| =Argument= | =Meaning= |
| \`\`password\`\` | Unlocks the private key. Without it, \`\`password_hash.json\`\` in the key folder is used. |
| \`\`variable_decryption\`\` | Decrypts each variable whose text starts with \`\`crypt:\`\`, as a suite or a test starts. |
| \`\`key_path\`\` | The key folder, by default \`\`keys\`\`. A relative path starts at the working directory, or else at the suite's folder. |

= Masking =

Once a text has been decrypted, three stars take its place in messages, on the console and in every result file.
A value that is computed from it, such as a part of it or its base64, is not masked: pass that to
\`Conceal Text In Logs\`.`;

export const cryptoLibrary: DeclaredLibrary = {
  ...standardLibrary({
    name: 'CryptoLibrary',
    args: ['password = None', 'variable_decryption: bool = False', 'key_path = None'],
    doc: INTRODUCTION,
    keywords: ({ password, key_path }) => cryptoKeywords(decrypterFor(password, key_path)),
    onStart: ({ password, key_path, variable_decryption }) =>
      variable_decryption ? variableDecryption(decrypterFor(password, key_path)) : undefined,
  }),
  // Robot Framework does not come with it, so its keywords do not give way to those of other libraries.
  standard: false,
};

function decrypterFor(password: Value, keyPath: Value): Decrypter {
  return createDecrypter(plainText(password), plainText(keyPath) || DEFAULT_KEY_FOLDER);
}
