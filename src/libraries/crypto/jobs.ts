import { encryptText } from './cipher-text';
import { createKeyFiles, type KeyFile, type NewKeyOptions } from './keys';
import type { Sodium } from './sodium';

/** What the page asks of its worker, since deriving a key from a password would freeze the page for seconds. */
export interface CryptoJobs {
  createKeyFiles(password: string, options: NewKeyOptions): Promise<Map<string, string>>;
  encrypt(text: string, publicKeyFile: KeyFile): Promise<string>;
}

export function cryptoJobs(sodium: Sodium): CryptoJobs {
  return {
    createKeyFiles: async (password, options) => createKeyFiles(sodium, password, options),
    encrypt: async (text, publicKeyFile) => encryptText(sodium, text, publicKeyFile),
  };
}
