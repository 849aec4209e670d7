const BYTES_AT_A_TIME = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_AT_A_TIME) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BYTES_AT_A_TIME));
  }
  return btoa(binary);
}

/** Throws for a text that is not Base64. */
export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
