import { isIdentifier } from '../code-points';
import { indexError } from '../errors';
import { repr } from '../repr';
import { CONTROL_ESCAPES, OCTAL, Reader } from './reader';
import type { Translation } from './translate';

/** A replacement as literal texts and group numbers. */
export type Template = readonly (string | number)[];

export function parseTemplate(source: string, translation: Translation): Template {
  const reader = new Reader(source);
  const parts: (string | number)[] = [];
  while (reader.peek())
    parts.push(reader.skip('\\') ? readEscape(reader, translation) : (reader.take(/[^\\]+/y)?.[0] ?? ''));
  return parts;
}

function readEscape(reader: Reader, { groupCount, groupNumbers }: Translation): string | number {
  const start = reader.position;
  const checked = (digits: string, offset: number): number => {
    if (Number(digits) > groupCount) throw reader.error(`invalid group reference ${Number(digits)}`, offset);
    return Number(digits);
  };
  if (reader.skip('g')) {
    if (!reader.skip('<')) throw reader.error('missing <');
    const name = reader.groupName('>');
    const number = /^\d+$/.test(name) ? checked(name, start + 2) : groupNumbers.get(name);
    if (number !== undefined) return number;
    if (isIdentifier(name)) throw indexError(`unknown group name ${repr(name)}`);
    throw reader.error(`bad character in group name ${repr(name)}`, start + 2);
  }
  const octal = reader.octal(OCTAL);
  if (octal !== undefined) return String.fromCharCode(octal);
  const digits = reader.take(/\d\d?/y)?.[0];
  if (digits) return checked(digits, start);
  const letter = reader.next();
  const control = CONTROL_ESCAPES[letter];
  if (control !== undefined) return String.fromCharCode(control);
  if (/^[a-zA-Z]?$/.test(letter))
    throw reader.error(letter ? `bad escape \\${letter}` : 'bad escape (end of pattern)', start - 1);
  return `\\${letter}`;
}
