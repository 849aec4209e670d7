import { expect, it } from 'vitest';
import { decodeSource } from './decode';

const TEXT = '*** Tasks ***\r\nHyvä €';

it.each([
  ['utf-8', false, Buffer.from(TEXT)],
  ['utf-8', true, Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', false, Buffer.from(TEXT, 'utf16le')],
  ['utf-16le', true, Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['utf-16be', false, Buffer.from(TEXT, 'utf16le').swap16()],
  ['utf-16be', true, Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['windows-1252', false, Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('reads %s (mark: %s)', (encoding, hadByteOrderMark, bytes) => {
  expect(decodeSource(bytes)).toEqual({ text: TEXT, encoding, hadByteOrderMark });
});

it('reads an empty file', () => expect(decodeSource(new Uint8Array())).toMatchObject({ text: '', encoding: 'utf-8' }));
