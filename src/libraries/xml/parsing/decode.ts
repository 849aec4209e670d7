/** Finds a document's encoding from its byte order mark and its XML declaration. */
import { decode, encode } from '../../../values/codecs/codecs';

export interface DecodedDocument {
  readonly text: string;
  /** Where the declaration names an encoding that the bytes cannot be in. */
  readonly wrongEncodingAt?: number;
}

const DECLARATION = /^(\ufeff?<\?xml\s[^>]*?encoding\s*=\s*["'])([A-Za-z][\w.-]*)["']/;
const WIDE_ENCODING = /^utf[-_]?16/i;
const DECLARATION_ROOM = 1024;

export function decodeDocument(content: string | Uint8Array): DecodedDocument {
  if (typeof content !== 'string') return decodeBytes(content);
  // Robot Framework turns a string into bytes of its declared encoding first, which can fail.
  const declared = DECLARATION.exec(content)?.[2];
  return declared || /\p{Surrogate}/u.test(content) ? decodeBytes(encode(content, declared)) : { text: content };
}

/** Bytes that do not fit become characters that XML forbids, so that the parser reports their place. */
function decodeBytes(bytes: Uint8Array): DecodedDocument {
  const wide = wideEncodingOf(bytes);
  const [, before = '', declared] =
    DECLARATION.exec(decode(bytes.subarray(0, DECLARATION_ROOM), wide ?? 'utf-8', 'ignore')) ?? [];
  if (declared && WIDE_ENCODING.test(declared) !== (wide !== undefined))
    return { text: before, wrongEncodingAt: before.length };
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text = decode(hasMark ? bytes.subarray(3) : bytes, wide ?? declared, 'surrogateescape');
  return { text: hasMark ? `\ufeff${text}` : text };
}

function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : undefined;
}
