export type Scanned = { readonly end: number } | { readonly problem: string };

const DIGITS = '\\d+(?:_\\d+)*';
const DECIMAL = new RegExp(`(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:[eE][-+]?${DIGITS})?[jJ]?`, 'y');
const PREFIXED: Readonly<Record<string, readonly [name: string, digits: RegExp]>> = {
  x: ['hexadecimal', /(?:_?[\da-fA-F])*/y],
  o: ['octal', /(?:_?[0-7])*/y],
  b: ['binary', /(?:_?[01])*/y],
};
/** Python still accepts `1if x else 2`. */
const ADJOINING_KEYWORD = /i[fns]|(?:and|else|for|or|not)(?![\w\x80-\uffff])/y;

/** Finds the end of the number that begins at `start`. */
export function scanNumber(source: string, start: number): Scanned {
  const prefixed = source[start] === '0' ? PREFIXED[source.charAt(start + 1).toLowerCase()] : undefined;
  if (prefixed) return scanPrefixed(source, start + 2, ...prefixed);
  DECIMAL.lastIndex = start;
  DECIMAL.test(source);
  const end = DECIMAL.lastIndex;
  const text = source.slice(start, end);
  if (source[end] !== '_' && /^0[0_]*[1-9][\d_]*$/.test(text) && !/[eE]/.test(source.charAt(end))) {
    return {
      problem: 'leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers',
    };
  }
  return checkEnd(source, end, /[jJ]$/.test(text) ? 'imaginary' : 'decimal');
}

function scanPrefixed(source: string, start: number, name: string, digits: RegExp): Scanned {
  digits.lastIndex = start;
  digits.test(source);
  const end = digits.lastIndex;
  const digit = /^_?(\d)/.exec(source.slice(end, end + 2))?.[1];
  if (digit) return { problem: `invalid digit '${digit}' in ${name} literal` };
  return end === start ? { problem: `invalid ${name} literal` } : checkEnd(source, end, name);
}

function checkEnd(source: string, end: number, name: string): Scanned {
  ADJOINING_KEYWORD.lastIndex = end;
  if (!/\w/.test(source.charAt(end)) || ADJOINING_KEYWORD.test(source)) return { end };
  return { problem: `invalid ${name} literal` };
}
