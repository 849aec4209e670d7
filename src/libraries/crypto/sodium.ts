import type { Host, LazyPackages } from '../../engine/host';

export type Sodium = LazyPackages['sodium']['default'];

export async function loadSodium(host: Pick<Host, 'loadPackage'>): Promise<Sodium> {
  const { default: sodium } = await host.loadPackage('sodium');
  await sodium.ready;
  return sodium;
}

export function toBase64(sodium: Sodium, bytes: Uint8Array): string {
  return sodium.to_base64(bytes, sodium.base64_variants.ORIGINAL);
}

/** Spaces and line breaks are passed over. */
export function fromBase64(sodium: Sodium, text: string): Uint8Array | undefined {
  return unlessRefused(() => sodium.from_base64(text.replace(/\s/g, ''), sodium.base64_variants.ORIGINAL));
}

/** Whatever libsodium refuses, it throws a plain `Error` whose text would tell a user nothing. */
export function unlessRefused<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
