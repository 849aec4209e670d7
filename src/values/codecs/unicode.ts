import { codePoint, textLength } from '../code-points';
import { checkTextLength } from '../limits';
import { TextBuilder } from '../text-builder';
import type { Codec, OnBadBytes } from './codec';

const UNICODE = { unencodable: /\p{Surrogate}+/gu, reason: 'surrogates not allowed' };
const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** Keeps out overlong forms, surrogates and what is past the last code point. */
const SECOND_BYTES: Record<number, [number, number]> = {
  224: [0xa0, 0xbf],
  237: [0x80, 0x9f],
  240: [0x90, 0xbf],
  244: [0x80, 0x8f],
};

function startsWith(data: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => data[index] === byte);
}

/** How many bytes the sequence at `start` takes, and what is wrong with it. */
function utf8Sequence(data: Uint8Array, start: number): [size: number, problem?: string] {
  const lead = data[start] ?? 0;
  if (lead < 0x80) return [1];
  if (lead < 0xc2 || lead > 0xf4) return [1, 'invalid start byte'];
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let taken = 1; taken < size; taken++) {
    const byte = data[start + taken];
    if (byte === undefined) return [taken, 'unexpected end of data'];
    const [lowest, highest] = (taken === 1 && SECOND_BYTES[lead]) || [0x80, 0xbf];
    if (byte < lowest || byte > highest) return [taken, 'invalid continuation byte'];
  }
  return [size];
}

function decodeUtf8(data: Uint8Array, onBadBytes: OnBadBytes): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const whole = decoder.decode(data);
  if (!whole.includes('\ufffd')) return whole;
  const builder = new TextBuilder();
  let done = 0;
  for (let position = 0; position < data.length; ) {
    const [size, problem] = utf8Sequence(data, position);
    if (problem) {
      builder.add(decoder.decode(data.subarray(done, position)) + onBadBytes(position, position + size, problem));
      done = position + size;
    }
    position += size;
  }
  return builder.text() + decoder.decode(data.subarray(done));
}

export const UTF8: Codec = {
  ...UNICODE,
  name: 'utf-8',
  encode: (text) => new TextEncoder().encode(text),
  decode: decodeUtf8,
};

export const UTF8_WITH_MARK: Codec = {
  ...UTF8,
  mark: UTF8_MARK,
  decode: (data, onBadBytes) => decodeUtf8(data, onBadBytes).slice(startsWith(data, UTF8_MARK) ? 1 : 0),
};

type Step = [size: number, code: number, problem?: string];

function readUtf16(view: DataView, position: number, little: boolean): Step {
  const left = view.byteLength - position;
  const unit = view.getUint16(position, little);
  if (unit < 0xd800 || unit > 0xdfff) return [2, unit];
  if (unit >= 0xdc00) return [2, 0, 'illegal encoding'];
  if (left < 4) return [left, 0, 'unexpected end of data'];
  const code = codePoint(String.fromCharCode(unit, view.getUint16(position + 2, little)));
  return code > 0xffff ? [4, code] : [2, 0, 'illegal UTF-16 surrogate'];
}

function readUtf32(view: DataView, position: number, little: boolean): Step {
  const code = view.getUint32(position, little);
  if (code > 0x10ffff) return [4, 0, 'code point not in range(0x110000)'];
  const surrogate = code >= 0xd800 && code <= 0xdfff;
  return surrogate ? [4, 0, 'code point in surrogate code point range(0xd800, 0xe000)'] : [4, code];
}

/** UTF-16 or UTF-32. Without a byte order it writes a mark and obeys one. */
export function wideCodec(bits: 16 | 32, order?: 'le' | 'be'): Codec {
  const width = bits / 8;
  const mark = [0xff, 0xfe, 0, 0].slice(0, width);
  return {
    ...UNICODE,
    name: `utf-${bits}-${order ?? 'le'}`,
    mark: order ? undefined : mark,
    encode(text) {
      const size = (bits === 16 ? text.length : textLength(text)) * width;
      checkTextLength(size);
      const view = new DataView(new ArrayBuffer(size));
      for (let position = 0, offset = 0; position < size; position += width) {
        const unit = bits === 16 ? text.charCodeAt(offset) : (text.codePointAt(offset) ?? 0);
        view[`setUint${bits}`](position, unit, order !== 'be');
        offset += unit > 0xffff ? 2 : 1;
      }
      return new Uint8Array(view.buffer);
    },
    decode(data, onBadBytes) {
      const markedBig = !order && startsWith(data, mark.toReversed());
      const view = new DataView(data.buffer, data.byteOffset, data.length);
      const read = bits === 16 ? readUtf16 : readUtf32;
      const builder = new TextBuilder();
      for (let position = markedBig || (!order && startsWith(data, mark)) ? width : 0; position < data.length; ) {
        const left = data.length - position;
        const [size, code, problem]: Step =
          left < width ? [left, 0, 'truncated data'] : read(view, position, order !== 'be' && !markedBig);
        builder.add(problem ? onBadBytes(position, position + size, problem) : String.fromCodePoint(code));
        position += size;
      }
      return builder.text();
    },
  };
}
