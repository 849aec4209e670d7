/** Makes and reads the texts of the key files. Failures are `DataError`s. */
import * as v from 'valibot';
import { DataError } from '../../engine/errors';
import { cachedByIdentity } from '../../text/cache';
import { PASSWORD_HASH_FILE, PRIVATE_KEY_FILE, PUBLIC_KEY_FILE } from './key-files';
import { fromBase64, type Sodium, toBase64, unlessRefused } from './sodium';

export interface KeyPair {
  readonly publicKey: Uint8Array;
  readonly privateKey: Uint8Array;
}

export interface KeyFile {
  readonly path: string;
  readonly text: string;
}

/** What guessing a password costs: Argon2's rounds, and its memory in bytes. */
export interface Cost {
  readonly ops: number;
  readonly mem: number;
}

export interface NewKeyOptions {
  readonly savesHash: boolean;
  readonly cost?: Cost;
}

const MEBIBYTE = 2 ** 20;
const USUAL_COST: Cost = { ops: 3, mem: 256 * MEBIBYTE };
const LEAST_COST: Cost = { ops: 3, mem: 8192 };
/** Hashing cannot be interrupted, so a key file must not be able to ask for hours of it. */
const GREATEST_COST: Cost = { ops: 16, mem: 1024 * MEBIBYTE };
const MAX_REMEMBERED_KEYS = 16;

const PrivateKeyFile = v.object({
  private_key: v.string(),
  salt: v.string(),
  ops: v.pipe(v.number(), v.integer(), v.minValue(LEAST_COST.ops)),
  mem: v.pipe(v.number(), v.integer(), v.minValue(LEAST_COST.mem)),
});
const PasswordHashFile = v.object({ password_hash: v.string() });

/** A new key pair, as texts by file name. */
export function createKeyFiles(sodium: Sodium, password: string, options: NewKeyOptions): Map<string, string> {
  const { savesHash, cost = USUAL_COST } = options;
  if (password === '') throw new DataError('The password cannot be empty.');
  const { publicKey, privateKey } = sodium.crypto_box_keypair();
  const hash = hashPassword(sodium, password);
  const salt = sodium.randombytes_buf(sodium.crypto_pwhash_SALTBYTES);
  const nonce = sodium.randombytes_buf(sodium.crypto_secretbox_NONCEBYTES);
  const box = sodium.crypto_secretbox_easy(privateKey, nonce, deriveKey(sodium, hash, salt, cost));
  const locked = toBase64(sodium, Uint8Array.of(...nonce, ...box));
  const files = new Map([
    [PRIVATE_KEY_FILE, JSON.stringify({ private_key: locked, salt: toBase64(sodium, salt), ...cost })],
    [PUBLIC_KEY_FILE, toBase64(sodium, publicKey)],
  ]);
  if (savesHash) files.set(PASSWORD_HASH_FILE, JSON.stringify({ password_hash: toBase64(sodium, hash) }));
  return files;
}

export function hashPassword(sodium: Sodium, password: string): Uint8Array {
  return sodium.crypto_hash_sha512(new TextEncoder().encode(password));
}

export function readPasswordHash(sodium: Sodium, file: KeyFile): Uint8Array {
  const { password_hash: text } = readJson(PasswordHashFile, file);
  return readBytes(sodium, text, sodium.crypto_hash_sha512_BYTES, file, "'password_hash'");
}

export function readPublicKey(sodium: Sodium, file: KeyFile): Uint8Array {
  return readBytes(sodium, file.text, sodium.crypto_box_PUBLICKEYBYTES, file, 'its text');
}

/** `undefined` when the password is wrong. */
export function unlockPrivateKey(sodium: Sodium, file: KeyFile, passwordHash: Uint8Array): KeyPair | undefined {
  const { private_key: text, salt: saltText, ...cost } = readJson(PrivateKeyFile, file);
  if (cost.ops > GREATEST_COST.ops || cost.mem > GREATEST_COST.mem) {
    throw new DataError(
      `Key file '${file.path}' asks for too much work: 'ops' can be at most ${GREATEST_COST.ops}, ` +
        `and 'mem' at most ${GREATEST_COST.mem}.`,
    );
  }
  const nonceLength = sodium.crypto_secretbox_NONCEBYTES;
  const length = nonceLength + sodium.crypto_secretbox_MACBYTES + sodium.crypto_box_SECRETKEYBYTES;
  const locked = readBytes(sodium, text, length, file, "'private_key'");
  const salt = readBytes(sodium, saltText, sodium.crypto_pwhash_SALTBYTES, file, "'salt'");
  const key = deriveKey(sodium, passwordHash, salt, cost);
  const privateKey = unlessRefused(() =>
    sodium.crypto_secretbox_open_easy(locked.subarray(nonceLength), locked.subarray(0, nonceLength), key),
  );
  return privateKey && { privateKey, publicKey: sodium.crypto_scalarmult_base(privateKey) };
}

/** Deriving is slow by design. The sandbox keeps libsodium while a project is open, so only its first run waits. */
const derivedKeysOf = cachedByIdentity<Sodium, Map<string, Uint8Array>>(() => new Map());

function deriveKey(sodium: Sodium, passwordHash: Uint8Array, salt: Uint8Array, { ops, mem }: Cost): Uint8Array {
  const derivedKeys = derivedKeysOf(sodium);
  const inputs = [passwordHash, salt, ops, mem].join(' ');
  const { crypto_secretbox_KEYBYTES: length, crypto_pwhash_ALG_ARGON2I13: algorithm } = sodium;
  const key =
    derivedKeys.get(inputs) ??
    unlessRefused(() => sodium.crypto_pwhash(length, passwordHash, salt, ops, mem, algorithm));
  if (!key) throw new DataError(`The password needs ${Math.ceil(mem / MEBIBYTE)} MiB of memory, which is not free.`);
  if (derivedKeys.size >= MAX_REMEMBERED_KEYS) derivedKeys.clear();
  derivedKeys.set(inputs, key);
  return key;
}

function readJson<Content>(schema: v.GenericSchema<unknown, Content>, file: KeyFile): Content {
  const parsed = v.safeParse(v.pipe(v.string(), v.trim(), v.parseJson(), schema), file.text);
  if (parsed.success) return parsed.output;
  const field = v.getDotPath(parsed.issues[0]);
  throw damaged(file, field === null ? 'it is not a JSON object' : `'${field}' is missing or invalid`);
}

function readBytes(sodium: Sodium, text: string, length: number, file: KeyFile, subject: string): Uint8Array {
  const bytes = fromBase64(sodium, text);
  if (bytes?.length !== length) throw damaged(file, `${subject} is not ${length} bytes in base64`);
  return bytes;
}

function damaged({ path }: KeyFile, reason: string): DataError {
  return new DataError(`Key file '${path}' is damaged: ${reason}.`);
}
