import { cachedByText } from '../../text/cache';
import { codePoint, escapeCodePoint, textLength, toIndexInText } from '../code-points';
import { Declined } from '../declined';
import { PyError } from '../errors';
import { checkTextLength } from '../limits';
import { joinShown } from '../text-builder';
import type { Codec } from './codec';
import { UNICODE_ESCAPE } from './escapes';
import { asciiCodec, codePageCodec, latin1Codec } from './single-byte';
import { UTF8, UTF8_WITH_MARK, wideCodec } from './unicode';

/** The part of ISO 8859 that is each Latin alphabet. */
const LATIN_PARTS = [1, 1, 2, 3, 4, 9, 10, 13, 14, 15, 16];

/** What else CPython has: the East Asian encodings, rarer code pages, and a few special ones. */
const LEFT_TO_PYTHON =
  /^(?:big5|cp\d{3,4}$|euc|gb[\dk]|hz|iso2022|iso8859\d|johab|koi8|mac|ms9|s(?:hift)?jis|tis620|ujis|idna$|punycode$|rawunicodeescape$|utf7$)/;

const findCodec = cachedByText((encoding): Codec | 'declined' | 'unknown' => {
  const name = encoding
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/^(?:windows|ibm)?(?=\d{3,4}$)/, 'cp')
    .replace(/^(?:latin|l(?=\d))(\d*)$/, (_, alphabet) => `iso8859${LATIN_PARTS[Number(alphabet)]}`);
  if (/^(?:utf8?|u8|cp65001)$/.test(name)) return UTF8;
  if (name === 'utf8sig') return UTF8_WITH_MARK;
  if (name === 'unicodeescape') return UNICODE_ESCAPE;
  if (/^(?:ascii|usascii|us)$/.test(name)) return asciiCodec();
  if (/^(?:iso88591?|cp819|cp8859)$/.test(name)) return latin1Codec();
  const [, bits, order] = /^u(?:tf)?(16|32)(le|be)?$/.exec(name) ?? [];
  if (bits) return wideCodec(bits === '16' ? 16 : 32, order === 'le' || order === 'be' ? order : undefined);
  return codePageCodec(name) ?? (LEFT_TO_PYTHON.test(name) ? 'declined' : 'unknown');
}, 100);

function codecFor(encoding: string): Codec {
  const codec = findCodec(encoding);
  if (codec === 'declined') throw new Declined(`the encoding '${encoding}'`);
  if (codec === 'unknown') throw new PyError('LookupError', `unknown encoding: ${encoding}`);
  return codec;
}

function unknownHandler(errors: string): PyError {
  return new PyError('LookupError', `unknown error handler name '${errors}'`);
}

const ENCODING_HANDLERS = new Map<string, (code: number) => string>([
  ['ignore', () => ''],
  ['replace', () => '?'],
  ['backslashreplace', escapeCodePoint],
  ['xmlcharrefreplace', (code) => `&#${code};`],
]);

const FAILING_HANDLERS = /^(?:strict|surrogateescape|surrogatepass)$/;

/** Python's `text.encode(encoding, errors)`. */
export function encode(text: string, encoding = 'utf-8', errors = 'strict'): Uint8Array {
  const codec = codecFor(encoding);
  const chunks: ArrayLike<number>[] = codec.mark ? [codec.mark] : [];
  const handler = ENCODING_HANDLERS.get(errors);
  let done = 0;
  for (const { 0: run, index } of text.matchAll(codec.unencodable)) {
    chunks.push(codec.encode(text.slice(done, index)));
    if (handler) chunks.push(codec.encode(joinShown(run, '', (character) => handler(codePoint(character)))));
    else if (errors === 'surrogateescape' && /^[\udc80-\udcff]+$/.test(run))
      chunks.push(new Uint8Array(run.length).map((_, at) => run.charCodeAt(at)));
    else if (!FAILING_HANDLERS.test(errors)) throw unknownHandler(errors);
    else throw encodingError(codec, run, toIndexInText(text, index));
    done = index + run.length;
  }
  const last = codec.encode(text.slice(done));
  const data = chunks.length === 0 ? last : joinChunks([...chunks, last]);
  checkTextLength(data.length);
  return data;
}

function encodingError({ name, reason }: Codec, run: string, start: number): PyError {
  const count = textLength(run);
  const what =
    count === 1
      ? `character '${escapeCodePoint(codePoint(run))}' in position ${start}`
      : `characters in position ${start}-${start + count - 1}`;
  return new PyError('UnicodeEncodeError', `'${name}' codec can't encode ${what}: ${reason}`);
}

function joinChunks(chunks: readonly ArrayLike<number>[]): Uint8Array {
  const data = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    data.set(chunk, offset);
    offset += chunk.length;
  }
  return data;
}

/** Python's `data.decode(encoding, errors)`. */
export function decode(data: Uint8Array, encoding = 'utf-8', errors = 'strict'): string {
  const codec = codecFor(encoding);
  const text = codec.decode(data, (start, end, reason) => {
    const bytes = Array.from(data.subarray(start, end));
    if (errors === 'ignore') return '';
    if (errors === 'replace') return '\ufffd';
    if (errors === 'backslashreplace') return bytes.map(escapeCodePoint).join('');
    if (errors === 'surrogateescape') return String.fromCharCode(...bytes.map((byte) => 0xdc00 + byte));
    if (!FAILING_HANDLERS.test(errors)) throw unknownHandler(errors);
    const what =
      bytes.length === 1
        ? `byte 0x${bytes[0]?.toString(16).padStart(2, '0')} in position ${start}`
        : `bytes in position ${start}-${end - 1}`;
    throw new PyError('UnicodeDecodeError', `'${codec.name}' codec can't decode ${what}: ${reason}`);
  });
  checkTextLength(text.length);
  return text;
}
