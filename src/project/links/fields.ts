/**
 * A list of texts and byte strings as bytes. Each has a prefix: twice its length in bytes, plus one unless it is UTF-8
 * text, as an unsigned LEB128 number.
 */
import { DataError } from '../../engine/errors';
import type { FileContent } from '../project';

export function writeFields(fields: readonly FileContent[]): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = fields.flatMap((field) => {
    const bytes = typeof field === 'string' ? encoder.encode(field) : field;
    return [writeNumber(bytes.length * 2 + (bytes === field ? 1 : 0)), bytes];
  });
  return joinBytes(pieces);
}

/** One at a time, so that the reader can stop at its limit. */
export function* readFields(bytes: Uint8Array): Generator<FileContent, void> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for (let position = 0; position < bytes.length; ) {
    const [prefix, start] = readNumber(bytes, position);
    position = start + Math.floor(prefix / 2);
    if (position > bytes.length) throw notAProject();
    yield prefix % 2 === 0 ? decoder.decode(bytes.subarray(start, position)) : bytes.slice(start, position);
  }
}

export function notAProject(): DataError {
  return new DataError('It does not hold a project.');
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let position = 0;
  for (const piece of pieces) {
    joined.set(piece, position);
    position += piece.length;
  }
  return joined;
}

const MORE = 128;
const MAX_NUMBER_BYTES = 5;

function writeNumber(number: number): Uint8Array {
  const digits = [];
  let rest = number;
  for (; rest >= MORE; rest = Math.floor(rest / MORE)) digits.push(MORE + (rest % MORE));
  return Uint8Array.of(...digits, rest);
}

function readNumber(bytes: Uint8Array, start: number): [number: number, end: number] {
  let number = 0;
  for (const [index, digit] of bytes.subarray(start, start + MAX_NUMBER_BYTES).entries()) {
    number += (digit % MORE) * MORE ** index;
    if (digit < MORE) return [number, start + index + 1];
  }
  throw notAProject();
}
