/** A hash of a text's length and a few of its characters. It takes constant time, where a `Map` reads every one. */
export function fingerprint(text: string, seed = 0): number {
  const { length } = text;
  if (length < 2) return (Math.imul(seed, 31) + (length === 0 ? 0 : text.charCodeAt(0))) & MASK;
  const tail = text.charCodeAt(length - 1) * 961 + text.charCodeAt(length - 2) * 31;
  return (Math.imul(seed, 8191) + Math.imul(length, 29_791) + tail + text.charCodeAt(length >> 1)) & MASK;
}

/** Keeps the result a small integer. */
const MASK = 0x3fff_ffff;
