export type SourceEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedSource {
  /** Without the byte-order mark. Line ends are as they were. */
  readonly text: string;
  readonly encoding: SourceEncoding;
  readonly hadByteOrderMark: boolean;
}

const BYTE_ORDER_MARKS: readonly (readonly [SourceEncoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Turns a user's text file into a string, whichever common editor saved it. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const encoding = marked ?? guessUtf16(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding, hadByteOrderMark: !!marked };
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return { text, encoding: 'utf-8', hadByteOrderMark: false };
  } catch {
    return { text: decodeWindows1252(bytes), encoding: 'windows-1252', hadByteOrderMark: false };
  }
}

const SAMPLE_BYTES = 4096;

/** Spaces, line ends and Latin letters put a zero in the same half of many UTF-16 units. Other text has no zeros. */
function guessUtf16(bytes: Uint8Array): SourceEncoding | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  let zerosFirst = 0;
  let zerosSecond = 0;
  for (let index = 0; index < length; index += 2) {
    if (bytes[index] === 0) zerosFirst++;
    if (bytes[index + 1] === 0) zerosSecond++;
  }
  const dominates = (zeros: number, others: number): boolean => zeros > length / 10 && zeros > others * 4;
  if (dominates(zerosSecond, zerosFirst)) return 'utf-16le';
  return dominates(zerosFirst, zerosSecond) ? 'utf-16be' : undefined;
}

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. */
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Some Node versions decode this encoding as Latin-1, so whatever is left of that range is mapped here. */
function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_CHARACTERS.charAt(character.charCodeAt(0) - 0x80));
}
