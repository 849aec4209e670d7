/** The files of a key folder, under CryptoLibrary's names. This file needs no libsodium, so the page can read it. */
import { baseName } from '../../text/paths';

export const DEFAULT_KEY_FOLDER = 'keys';
export const PUBLIC_KEY_FILE = 'public_key.key';
export const PRIVATE_KEY_FILE = 'private_key.json';
export const PASSWORD_HASH_FILE = 'password_hash.json';
export const KEY_FILES: readonly string[] = [PUBLIC_KEY_FILE, PRIVATE_KEY_FILE, PASSWORD_HASH_FILE];

/** The environment variable in which `robopad crypto` looks for the password, and which the page suggests. */
export const PASSWORD_VARIABLE = 'KEY_PASSWORD';

/** Goes by the content too, so that a renamed copy is found. */
export function secretInFile(
  path: string,
  content: string | Uint8Array,
): 'a private key' | 'a password hash' | undefined {
  const holds = (file: string, field: RegExp): boolean =>
    baseName(path).toLowerCase() === file || (typeof content === 'string' && field.test(content));
  if (holds(PASSWORD_HASH_FILE, /"password_hash"\s*:\s*"[\w+/]{86}=="/)) return 'a password hash';
  return holds(PRIVATE_KEY_FILE, /"private_key"\s*:\s*"[\w+/]{96}"/) ? 'a private key' : undefined;
}
