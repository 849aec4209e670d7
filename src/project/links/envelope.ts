/**
 * Bytes as text for an address: the version, a dot, and base64url of a header and a raw DEFLATE stream. The header has
 * the stream's length and the start of its SHA-256, three bytes each, which tell a cut-off link from a changed one.
 */
import { sha256 } from '@noble/hashes/sha2.js';
import { Deflate, Inflate } from 'fflate';
import { DataError } from '../../engine/errors';
import { fromBase64, toBase64 } from '../../text/base64';
import { DICTIONARY } from './dictionary';
import { joinBytes, notAProject } from './fields';
import { LIMITS, pastLimit, tooLong } from './limits';

const VERSION = '1';
const LENGTH_BYTES = 3;
const HEADER_BYTES = 6;
/** DEFLATE expands at most about a thousandfold, so a step overshoots the limit by a few megabytes at the worst. */
const INFLATE_STEP_BYTES = 4096;
const DEFLATE_STEP_BYTES = 1_000_000;
const ASK_AGAIN = 'Ask the sender for the whole link, or for a zip.';

/** Throws a DataError for what `unseal` would refuse. */
export function seal(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.unpackedBytes) throw pastLimit(LIMITS.unpackedBytes, 'bytes');
  return toSealedText(deflate(bytes));
}

/** `stream` is raw DEFLATE. */
export function toSealedText(stream: Uint8Array): string {
  const length = Uint8Array.of(stream.length >> 16, stream.length >> 8, stream.length);
  const text = toBase64Url(joinBytes([length, checksum(stream), stream]));
  // Chat tools take punctuation at the end of a link for part of the sentence.
  return `${VERSION}.${text}${/[-_]$/.test(text) ? '0' : ''}`;
}

/** Ignores the line breaks that mail adds, and whatever follows the link. Throws a DataError that says what is wrong. */
export function unseal(sealed: string): Uint8Array {
  const [, version, text = ''] = /^(\d+)\.([\w-]*)/.exec(sealed.replace(/\s+/g, '')) ?? [];
  if (version === undefined) throw new DataError(`It is cut off or damaged. ${ASK_AGAIN}`);
  if (version !== VERSION) {
    throw new DataError('It was made by a newer Robopad, or it is damaged. Reload the page to update Robopad.');
  }
  if (text.length > LIMITS.linkCharacters + 1) throw tooLong();
  const bytes = fromBase64Url(text);
  if (bytes.length < HEADER_BYTES) throw new DataError(`It is cut off or damaged. ${ASK_AGAIN}`);
  const length = bytes.subarray(0, LENGTH_BYTES).reduce((sum, byte) => sum * 256 + byte);
  const stream = bytes.subarray(HEADER_BYTES, HEADER_BYTES + length);
  if (stream.length < length) {
    const missing = (sealedLength(length) - text.length).toLocaleString('en');
    throw new DataError(`It is cut off or damaged: it is short by ${missing} of its characters. ${ASK_AGAIN}`);
  }
  if (checksum(stream).some((byte, index) => byte !== bytes[LENGTH_BYTES + index])) {
    throw new DataError(`It is damaged: some of its characters have changed on the way. ${ASK_AGAIN}`);
  }
  return inflate(stream);
}

function deflate(bytes: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const deflater = new Deflate({ level: 9, dictionary: DICTIONARY }, (piece) => {
    size += piece.length;
    if (sealedLength(size) > LIMITS.linkCharacters) throw tooLong();
    pieces.push(piece);
  });
  pushInSteps(deflater, bytes, DEFLATE_STEP_BYTES);
  return joinBytes(pieces);
}

function inflate(stream: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate({ dictionary: DICTIONARY }, (piece) => {
    size += piece.length;
    if (size > LIMITS.unpackedBytes) throw pastLimit(LIMITS.unpackedBytes, 'bytes');
    pieces.push(piece);
  });
  try {
    pushInSteps(inflater, stream, INFLATE_STEP_BYTES);
  } catch (error) {
    throw error instanceof DataError ? error : notAProject();
  }
  return joinBytes(pieces);
}

/** Lets the work end soon after a limit is passed. */
function pushInSteps(coder: Deflate | Inflate, bytes: Uint8Array, step: number): void {
  for (let start = 0; start < bytes.length; start += step) {
    coder.push(bytes.subarray(start, start + step), start + step >= bytes.length);
  }
}

function checksum(stream: Uint8Array): Uint8Array {
  return sha256(stream).subarray(0, HEADER_BYTES - LENGTH_BYTES);
}

function sealedLength(streamLength: number): number {
  return Math.ceil(((HEADER_BYTES + streamLength) * 4) / 3);
}

function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  // One character past a whole group holds no byte, and `atob` refuses it.
  const whole = text.length % 4 === 1 ? text.slice(0, -1) : text;
  return fromBase64(whole.replaceAll('-', '+').replaceAll('_', '/'));
}
