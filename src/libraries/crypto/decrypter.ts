import type { KeywordContext } from '../../engine/keywords/context';
import { load, type Task } from '../../engine/task';
import { directoryName, resolvePath } from '../../text/paths';
import { decryptText } from './cipher-text';
import { conceal } from './conceal';
import { PRIVATE_KEY_FILE } from './key-files';
import { findKeyFolder, unlockKeyFolder } from './key-folder';
import type { KeyPair } from './keys';
import { loadSodium, type Sodium } from './sodium';

/** Gives the plain text, and masks it for the rest of the run. */
export type Decrypter = (cipherText: string, context: KeywordContext) => Task<string>;

/** Loads and unlocks nothing before the first cipher text. An empty password stands for the saved hash. */
export function createDecrypter(password: string, keyPath: string): Decrypter {
  const unlocked = new Map<string, KeyPair>();
  let loaded: Sodium | undefined;

  function unlock(sodium: Sodium, context: KeywordContext): KeyPair {
    const { files } = context.host;
    const folders = baseFolders(context).map((base) => resolvePath(base, keyPath));
    const folder = findKeyFolder(files, folders, PRIVATE_KEY_FILE, 'private key');
    const keys = unlocked.get(folder) ?? unlockKeyFolder(sodium, files, folder, password);
    unlocked.set(folder, keys);
    return keys;
  }

  return function* decrypt(cipherText, context): Task<string> {
    const sodium = loaded ?? (yield* load(() => loadSodium(context.host)));
    loaded = sodium;
    const text = decryptText(sodium, cipherText, () => unlock(sodium, context));
    conceal(context, text);
    return text;
  };
}

/** Where a relative key path may start. */
function baseFolders({ host, run }: KeywordContext): string[] {
  const { source } = run.suite.model;
  if (source === undefined) return [host.workingDirectory];
  return [host.workingDirectory, host.files.status(source)?.kind === 'directory' ? source : directoryName(source)];
}
