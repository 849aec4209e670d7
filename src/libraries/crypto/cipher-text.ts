/** A cipher text is `crypt:` and a libsodium sealed box in base64. Failures are `DataError`s. */
import { DataError } from '../../engine/errors';
import { type KeyFile, type KeyPair, readPublicKey } from './keys';
import { fromBase64, type Sodium, toBase64, unlessRefused } from './sodium';

export const CIPHER_PREFIX = 'crypt:';

export function encryptText(sodium: Sodium, text: string, publicKeyFile: KeyFile): string {
  const publicKey = readPublicKey(sodium, publicKeyFile);
  const box = unlessRefused(() => sodium.crypto_box_seal(new TextEncoder().encode(text), publicKey));
  if (!box) throw new DataError(`Key file '${publicKeyFile.path}' does not hold a usable public key.`);
  return CIPHER_PREFIX + toBase64(sodium, box);
}

/** `unlock` is slow, so it is called only for a text of the right form. The prefix may be left out. */
export function decryptText(sodium: Sodium, cipherText: string, unlock: () => KeyPair): string {
  const written = cipherText.trim();
  const box = fromBase64(sodium, written.startsWith(CIPHER_PREFIX) ? written.slice(CIPHER_PREFIX.length) : written);
  if (!box) throw new DataError('The cipher text is damaged: it is not valid base64. Check that all of it was copied.');
  if (box.length < sodium.crypto_box_SEALBYTES) {
    throw new DataError('The cipher text is damaged: it is too short. Check that all of it was copied.');
  }
  const { publicKey, privateKey } = unlock();
  const bytes = unlessRefused(() => sodium.crypto_box_seal_open(box, publicKey, privateKey));
  if (!bytes) throw new DataError('The cipher text is damaged, or it was encrypted for another key pair.');
  const text = unlessRefused(() => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes));
  if (text === undefined) throw new DataError('The cipher text holds bytes that are not UTF-8 text.');
  return text;
}
