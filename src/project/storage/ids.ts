const ID_BYTES = 12;

function toId(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, ID_BYTES), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function randomId(): string {
  return toId(crypto.getRandomValues(new Uint8Array(ID_BYTES)));
}

/** A cryptographic hash, so that nobody can make a link that gets another project's private settings. */
export async function idForOrigin(origin: string): Promise<string> {
  const { sha256 } = await import('@noble/hashes/sha2.js');
  return toId(sha256(new TextEncoder().encode(origin)));
}
