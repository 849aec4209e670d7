import { refuse } from './errors';
import { detectEncoding } from './file-kinds';
import { concatenate } from './pieces';

/** Turns a file's next bytes into text. A character that the piece cuts waits for the next one. */
export type Decode = (bytes: Uint8Array) => string;

/** For the file that starts with `head`. */
export function createDecoder(head: Uint8Array): Decode {
  const encoding = detectEncoding(head);
  const decode = encoding === 'utf-8' ? utf8Decoder() : streamingDecoder(encoding);
  return (bytes) => {
    try {
      return decode(bytes);
    } catch {
      return refuse(`The file is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
    }
  };
}

function streamingDecoder(encoding: string): Decode {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return (bytes) => decoder.decode(bytes, { stream: true });
  } catch {
    return refuse(`The file's encoding, '${encoding}', is not supported. Save it as UTF-8.`);
  }
}

/** Decoding whole characters only is many times as fast in Node as the `stream` option. */
function utf8Decoder(): Decode {
  const later = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let decoder = new TextDecoder('utf-8', { fatal: true });
  let held: Uint8Array = new Uint8Array(0);
  return (piece) => {
    const bytes = concatenate(held, piece);
    const end = endOfWholeCharacters(bytes);
    const text = decoder.decode(bytes.subarray(0, end));
    held = bytes.subarray(end);
    decoder = later;
    return text;
  };
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    // A lead byte starts with as many ones as its character has bytes.
    const ones = Math.clz32(~((bytes[bytes.length - back] ?? 0) << 24));
    if (ones !== 1) return ones > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
