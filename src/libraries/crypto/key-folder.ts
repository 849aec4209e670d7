/** Reads a key pair from its folder. Failures are `DataError`s. */
import { DataError } from '../../engine/errors';
import type { FileSystem } from '../../engine/host';
import { decodeSource } from '../../syntax/decode';
import { resolvePath } from '../../text/paths';
import { listAlternatives } from '../../text/wording';
import { PyError } from '../../values/errors';
import { PASSWORD_HASH_FILE, PRIVATE_KEY_FILE } from './key-files';
import { hashPassword, type KeyFile, type KeyPair, readPasswordHash, unlockPrivateKey } from './keys';
import type { Sodium } from './sodium';

/** The first of `folders` that has the file. `subject` is what the file holds. */
export function findKeyFolder(files: FileSystem, folders: readonly string[], name: string, subject: string): string {
  const folder = folders.find((one) => files.status(resolvePath(one, name))?.kind === 'file');
  if (folder !== undefined) return folder;
  const places = listAlternatives([...new Set(folders)]);
  throw new DataError(`The ${subject} is missing: there is no '${name}' in ${places}.`);
}

export function readKeyFile(files: FileSystem, folder: string, name: string): KeyFile {
  const path = resolvePath(folder, name);
  try {
    return { path, text: decodeSource(files.read(path)).text };
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    throw new DataError(`Reading a key file failed: ${error.message}`);
  }
}

export function hasPasswordHash(files: FileSystem, folder: string): boolean {
  return files.status(resolvePath(folder, PASSWORD_HASH_FILE)) !== undefined;
}

/** With an empty password, the hash in the folder is used. */
export function unlockKeyFolder(sodium: Sodium, files: FileSystem, folder: string, password: string): KeyPair {
  const keyFile = readKeyFile(files, folder, PRIVATE_KEY_FILE);
  if (password === '' && !hasPasswordHash(files, folder)) {
    throw new DataError(
      `The password is missing: none was given for private key '${keyFile.path}', ` +
        `and there is no '${PASSWORD_HASH_FILE}' beside it.`,
    );
  }
  const hashFile = password === '' ? readKeyFile(files, folder, PASSWORD_HASH_FILE) : undefined;
  const hash = hashFile ? readPasswordHash(sodium, hashFile) : hashPassword(sodium, password);
  const keys = unlockPrivateKey(sodium, keyFile, hash);
  if (keys) return keys;
  const culprit = hashFile ? `the hash in '${hashFile.path}'` : 'it';
  throw new DataError(`Wrong password: ${culprit} does not unlock private key '${keyFile.path}'.`);
}
