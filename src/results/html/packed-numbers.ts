/** Whole numbers and `NaN` in a few bytes each. Times are stored as the step from the one before. */

const Kind = { positive: 0, negative: 1, later: 2, earlier: 3, missing: 4, exact: 5 } as const;
const KINDS = 8;
/** Anything larger is taken for a time; the guess only affects the size. */
const LEAST_TIME = 1e12;
/** Multiplied by `KINDS`, a larger step would no longer be exact. */
const LONGEST_STEP = 2 ** 49;
const MOST_BYTES_PER_NUMBER = 10;

export function packNumbers(numbers: Float64Array): Uint8Array {
  const bytes = new Uint8Array(numbers.length * MOST_BYTES_PER_NUMBER);
  const view = new DataView(bytes.buffer);
  let length = 0;
  let time = 0;
  for (const number of numbers) {
    const isTime = number >= LEAST_TIME;
    const step = isTime ? number - time : number;
    if (isTime) time = number;
    let code: number = Number.isNaN(number) ? Kind.missing : Kind.exact;
    if (Number.isSafeInteger(number) && Number.isInteger(step) && Math.abs(step) <= LONGEST_STEP) {
      code = Math.abs(step) * KINDS + (isTime ? Kind.later : Kind.positive) + (step < 0 ? 1 : 0);
    }
    const isExact = code === Kind.exact;
    for (; code >= 128; code = Math.floor(code / 128)) bytes[length++] = 128 + (code % 128);
    bytes[length++] = code;
    if (!isExact) continue;
    view.setFloat64(length, number);
    length += Float64Array.BYTES_PER_ELEMENT;
  }
  return bytes.subarray(0, length);
}

export function unpackNumbers(bytes: Uint8Array): Float64Array<ArrayBuffer> {
  const numbers = new Float64Array(bytes.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let count = 0;
  let time = 0;
  for (let at = 0; at < bytes.length; ) {
    let code = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = bytes[at++] ?? 0;
      code += (byte & 127) * scale;
    }
    const kind = code % KINDS;
    const size = (code - kind) / KINDS;
    let number = kind === Kind.negative || kind === Kind.earlier ? -size : size;
    if (kind === Kind.later || kind === Kind.earlier) number += time;
    else if (kind === Kind.missing) number = Number.NaN;
    else if (kind === Kind.exact) {
      number = view.getFloat64(at);
      at += Float64Array.BYTES_PER_ELEMENT;
    }
    if (number >= LEAST_TIME) time = number;
    numbers[count++] = number;
  }
  return numbers.subarray(0, count);
}
