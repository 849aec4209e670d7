/** `robopad crypto`: CryptoLibrary's keys and cipher texts in a terminal. */

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { DataError } from '../../engine/errors';
import type { Host } from '../../engine/host';
import { parseCommandLine } from '../../engine/options/command-line';
import { asText, type Command, flag, single } from '../../engine/options/option';
import { decryptText, encryptText } from '../../libraries/crypto/cipher-text';
import {
  DEFAULT_KEY_FOLDER,
  KEY_FILES,
  PASSWORD_VARIABLE,
  PRIVATE_KEY_FILE,
  PUBLIC_KEY_FILE,
} from '../../libraries/crypto/key-files';
import { findKeyFolder, hasPasswordHash, readKeyFile, unlockKeyFolder } from '../../libraries/crypto/key-folder';
import { createKeyFiles } from '../../libraries/crypto/keys';
import { loadSodium, type Sodium } from '../../libraries/crypto/sodium';
import { resolvePath } from '../../text/paths';
import { listAlternatives } from '../../text/wording';
import { PyError } from '../../values/errors';
import { formatRows, INFORMATION_OPTIONS, type InformationOptions, printInformation } from '../help';
import { readInputLine } from '../host/input-lines';
import { onDisk } from '../host/node-files';
import { createNodeHost } from '../host/node-host';

interface CryptoOptions extends InformationOptions {
  readonly keyPath: string | undefined;
  readonly savesHash: boolean | undefined;
}

const CRYPTO_COMMAND: Command<CryptoOptions> = {
  defaults: { keyPath: undefined, savesHash: undefined },
  table: [
    single(
      'keyPath',
      { name: 'keypath', short: 'k', placeholder: 'dir', help: `The key folder. By default '${DEFAULT_KEY_FOLDER}'.` },
      asText,
    ),
    flag('savesHash', {
      name: 'savehash',
      help: "With keygen, also save the password's hash. Whoever has the folder can then decrypt without the password.",
    }),
    ...INFORMATION_OPTIONS,
  ],
};

interface Job {
  readonly sodium: Sodium;
  readonly host: Host;
  readonly folder: string;
  readonly savesHash: boolean;
  readonly operand: string | undefined;
}

interface Action {
  readonly operand?: string;
  readonly help: string;
  /** Resolves to what goes to standard output. */
  readonly perform: (job: Job) => Promise<string>;
}

const ACTIONS: ReadonlyMap<string, Action> = new Map([
  ['keygen', { help: 'Make a key pair that a password protects.', perform: generateKeys }],
  ['encrypt', { operand: 'TEXT', help: 'Print the cipher text of a text, or of standard input.', perform: encrypt }],
  ['decrypt', { operand: 'CIPHER', help: 'Print the plain text of a cipher text.', perform: decrypt }],
]);

function usage(): string {
  const rows = [...ACTIONS].map(
    ([name, { operand, help }]) => [operand ? `${name} [${operand}]` : name, help] as const,
  );
  return [
    'Usage: robopad crypto ACTION [options] [VALUE]',
    `Actions:\n${formatRows(rows)}`,
    `The password is read from the environment variable ${PASSWORD_VARIABLE}, or else asked for.`,
  ].join('\n\n');
}

export async function main(words: readonly string[]): Promise<number> {
  const [name = '--help', ...rest] = words;
  const action = ACTIONS.get(name);
  const { options, operands } = parseCommandLine(CRYPTO_COMMAND, action ? rest : [name]);
  if (options.show) {
    printInformation(options.show, usage(), { Options: CRYPTO_COMMAND.table });
    return 0;
  }
  if (!action) throw new DataError(`Unknown action '${name}'. Expected ${listAlternatives([...ACTIONS.keys()])}.`);
  if (operands.length > (action.operand ? 1 : 0)) {
    throw new DataError(`'${name}' takes ${action.operand ? 'one value, after the options' : 'only options'}.`);
  }
  const host = createNodeHost();
  const folder = resolvePath(host.workingDirectory, options.keyPath ?? DEFAULT_KEY_FOLDER);
  const job = { sodium: await loadSodium(host), host, folder, savesHash: !!options.savesHash, operand: operands[0] };
  process.stdout.write(`${await action.perform(job)}\n`);
  return 0;
}

async function generateKeys({ sodium, host, folder, savesHash }: Job): Promise<string> {
  const existing = KEY_FILES.map((name) => resolvePath(folder, name)).find((path) => host.files.status(path));
  if (existing !== undefined) {
    throw new DataError(
      `'${existing}' already exists, and what was encrypted for it would be lost. Choose another folder with --keypath.`,
    );
  }
  const password = host.environment.get(PASSWORD_VARIABLE) || (await askNewPassword());
  return writeKeyFiles(folder, createKeyFiles(sodium, password, { savesHash })).join('\n');
}

async function askNewPassword(): Promise<string> {
  const password = await ask('Password for the private key: ');
  const isMistyped = isatty(0) && password !== '' && (await ask('Repeat the password: ')) !== password;
  if (isMistyped) throw new DataError('The passwords differ.');
  return password;
}

/** All of them or none: a public key without its private key would encrypt what nobody can read. */
function writeKeyFiles(folder: string, texts: ReadonlyMap<string, string>): string[] {
  const written: string[] = [];
  try {
    onDisk(folder, () => mkdirSync(folder, { recursive: true }));
    for (const [name, text] of texts) {
      const path = resolvePath(folder, name);
      onDisk(path, () => writeFileSync(path, text, { flag: 'wx', mode: name === PUBLIC_KEY_FILE ? 0o666 : 0o600 }));
      written.push(path);
    }
    return written;
  } catch (error) {
    for (const path of written) rmSync(path);
    throw error instanceof PyError ? new DataError(`Writing the keys failed: ${error.message}`) : error;
  }
}

async function encrypt({ sodium, host: { files }, folder, operand }: Job): Promise<string> {
  const keyFile = readKeyFile(files, findKeyFolder(files, [folder], PUBLIC_KEY_FILE, 'public key'), PUBLIC_KEY_FILE);
  const text = operand ?? (isatty(0) ? await ask('Text to encrypt: ') : readPipedText());
  if (text === '') throw new DataError('There is no text to encrypt.');
  return encryptText(sodium, text, keyFile);
}

/** Without the line end that `echo` and editors add. */
function readPipedText(): string {
  const bytes = onDisk('STDIN', () => readFileSync(0));
  const text = bytes.toString();
  if (!bytes.equals(Buffer.from(text))) throw new DataError('Standard input is not UTF-8 text.');
  return text.replace(/\r?\n$/, '');
}

async function decrypt({ sodium, host: { files, environment }, folder, operand }: Job): Promise<string> {
  findKeyFolder(files, [folder], PRIVATE_KEY_FILE, 'private key');
  const cipherText = operand ?? (await ask('Cipher text: ', { hidden: false }));
  const password =
    environment.get(PASSWORD_VARIABLE) || (hasPasswordHash(files, folder) ? '' : await ask('Password: '));
  return decryptText(sodium, cipherText, () => unlockKeyFolder(sodium, files, folder, password));
}

async function ask(prompt: string, { hidden = true } = {}): Promise<string> {
  return (await readInputLine(prompt, hidden)) ?? '';
}
