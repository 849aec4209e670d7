/** Tells what a file is from how it starts, whatever its name. */
import { refuse } from './errors';

const NOT_A_RESULT = 'not an output.xml or output.json';

const BINARY_SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'an image'],
  [
    /^(7z\xbc\xaf|Rar!|BZh|\xfd7zXZ|\x28\xb5\x2f\xfd)/,
    'compressed in a format other than gzip or zip. Unpack it first',
  ],
  [/^.{257}ustar/s, 'a tar archive. Unpack it first'],
];

function asLatin1(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

export function detectCompression([first, second, third = 0]: Uint8Array): 'gzip' | 'zip' | undefined {
  if (first === 0x1f && second === 0x8b) return 'gzip';
  return first === 0x50 && second === 0x4b && third <= 7 ? 'zip' : undefined;
}

/** By the byte-order mark, the zeros of UTF-16 or the XML declaration. Refuses a file that is not text. */
export function detectEncoding(head: Uint8Array): string {
  const start = asLatin1(head);
  const binary = BINARY_SIGNATURES.find(([signature]) => signature.test(start));
  if (binary) refuse(`The file is ${binary[1]}.`);
  if (start.slice(0, 4).includes('\0\0')) refuse(`The file is binary data or UTF-32 text, ${NOT_A_RESULT} in UTF-8.`);
  if (start.startsWith('\xff\xfe') || head[1] === 0) return 'utf-16le';
  if (start.startsWith('\xfe\xff') || head[0] === 0) return 'utf-16be';
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that can be read as ASCII is wrong to claim UTF-16.
  return declared === undefined || /^utf/i.test(declared) ? 'utf-8' : declared;
}

/** What a text that starts like this is, unless it may be a result. */
export function describeOtherFile(start: string): string | undefined {
  if (/^<(!doctype\s+)?html\b/i.test(start)) {
    return 'an HTML page. For a log.html or report.html, use the output.xml of the same run';
  }
  if (/^[<{]/.test(start)) return undefined;
  const isSuite = /^[| ]*\*+ ?(settings?|variables?|test cases?|tasks?|keywords?|comments?)\b/im.test(start);
  return isSuite
    ? 'Robot Framework test data, not the result of a run'
    : `neither XML nor a JSON object, so ${NOT_A_RESULT}`;
}
