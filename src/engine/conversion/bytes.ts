import { type BytesKind, PyBytes } from '../../values/bytes';
import { encode } from '../../values/codecs/codecs';
import { iterate } from '../../values/iterate';
import { readInt } from '../../values/numbers/numbers';
import { repr } from '../../values/repr';
import type { Value } from '../../values/value';
import { isSequence } from './collections';
import { type Converter, Refusal, refusalBy, WRONG_TYPE } from './converter';

export const BYTES = bytesConverter('bytes');
export const BYTEARRAY = bytesConverter('bytearray');

function bytesConverter(name: BytesKind): Converter {
  return {
    name,
    fits: (value) => value instanceof PyBytes && value.typeName === name,
    convert(value) {
      const content = readBytes(value);
      return content instanceof Refusal ? content : new PyBytes(content, name);
    },
  };
}

function readBytes(value: Value): Uint8Array | Refusal {
  if (typeof value === 'string') {
    const [tooHigh] = /[\u0100-\u{10FFFF}]/u.exec(value) ?? [];
    if (tooHigh) return refusalBy(() => encode(value, 'latin-1'), `Character '${tooHigh}' cannot be mapped to a byte.`);
    return PyBytes.fromLatin1(value).data;
  }
  if (typeof value === 'bigint' || typeof value === 'boolean') return readOrdinals([value]);
  return isSequence(value) ? readOrdinals(iterate(value)) : WRONG_TYPE;
}

function readOrdinals(items: Iterable<Value>): Uint8Array | Refusal {
  const ordinals: number[] = [];
  for (const item of items) {
    const ordinal = typeof item === 'string' ? readInt(item) : item;
    if (ordinal === undefined || typeof ordinal === 'object' || !Number.isInteger(Number(ordinal))) {
      return new Refusal(`${repr(item)} is not an integer.`);
    }
    if (Number(ordinal) < 0 || Number(ordinal) > 255) return new Refusal(`${ordinal} is not in range 0-255.`);
    ordinals.push(Number(ordinal));
  }
  return Uint8Array.from(ordinals);
}
