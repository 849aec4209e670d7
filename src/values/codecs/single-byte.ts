import { fromCodeUnits } from '../code-points';
import CODE_PAGES from './code-pages.json';
import type { Codec } from './codec';

const UNDEFINED = '\ufffd';

function firstCharacters(count: number): string {
  return fromCodeUnits(new Uint8Array(count).map((_, byte) => byte));
}

/** `table` has the character of each byte. */
function singleByteCodec(name: string, reason: string, table: string): Codec {
  const bytes = new Map(Array.from(table, (character, byte) => [character, byte]));
  bytes.delete(UNDEFINED);
  const known = [...bytes.keys()].join('').replace(/[-\\\]^]/g, '\\$&');
  return {
    name,
    reason,
    unencodable: new RegExp(`[^${known}]+`, 'gu'),
    encode: (text) => new Uint8Array(text.length).map((_, index) => bytes.get(text.charAt(index)) ?? 0),
    decode: (data, onBadBytes) =>
      fromCodeUnits(new Uint16Array(data).map((byte) => table.charCodeAt(byte))).replace(/\ufffd/g, (_, position) =>
        onBadBytes(position, position + 1, reason),
      ),
  };
}

export function asciiCodec(): Codec {
  return singleByteCodec('ascii', 'ordinal not in range(128)', firstCharacters(128).padEnd(256, UNDEFINED));
}

export function latin1Codec(): Codec {
  return singleByteCodec('latin-1', 'ordinal not in range(256)', firstCharacters(256));
}

/** The table lists the last characters of each code page: the ones before them equal their bytes. */
export function codePageCodec(name: string): Codec | undefined {
  const last = new Map(Object.entries(CODE_PAGES)).get(name);
  if (last === undefined) return undefined;
  return singleByteCodec('charmap', 'character maps to <undefined>', firstCharacters(256 - last.length) + last);
}
