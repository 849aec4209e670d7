import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSavedFile, starterText, toBytes, toFileContent } from './file-content';

test('bytes become text only when nothing is lost', () => {
  expect(toFileContent(new TextEncoder().encode('\ufeffhyvä'))).toBe('\ufeffhyvä');
  expect(toFileContent(Uint8Array.of(0xe4))).toEqual(Uint8Array.of(0xe4));
  expect(toFileContent(Uint8Array.of(65, 0))).toEqual(Uint8Array.of(65, 0));
});

test.each([
  ['a.ROBOT', '*** Test Cases ***'],
  ['a.resource', '*** Keywords ***'],
  ['a/__init__.robot', '*** Settings ***'],
  ['a.py', ''],
])('%s starts with %j', (path, header) => {
  expect(starterText(path).split('\n')[0]).toBe(header);
});

const SUITE = '*** Test Cases ***\nCafé\n';

test.each([
  ['a.robot', Buffer.from(`\uFEFF${SUITE}`)],
  ['a.ROBOT', Buffer.from(`\uFEFF${SUITE}`, 'utf16le')],
  ['a.resource', Buffer.from(SUITE, 'utf16le').swap16()],
  ['a.robot', Buffer.from(SUITE.replaceAll('\n', '\r'))],
  ['a.txt', Buffer.from(SUITE, 'latin1')],
])('a source is decoded, however it was saved: %s %#', (path, bytes) => {
  expect(readSavedFile(path, bytes).content).toBe(SUITE);
});

test.each([
  ['notes.txt', Buffer.from('Café', 'latin1')],
  ['table.csv', Buffer.from('\uFEFFa;b', 'utf16le')],
  ['old.py', Buffer.from('#!/usr/bin/python\n# -*- coding: latin-1 -*-\nA = "é"', 'latin1')],
  ['misnamed.robot', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x1a, 0, 1)],
])('%s keeps its bytes', (path, bytes) => {
  expect(readSavedFile(path, bytes).content).toBe(bytes);
});

test('any data file gives back the bytes that it was made from', () => {
  const holds = (bytes: Uint8Array) => Buffer.from(bytes).equals(toBytes(readSavedFile('a.dat', bytes).content));
  const text = fc.string({ unit: 'binary' }).map((text) => toBytes(`\uFEFF${text}\r`));
  fc.assert(fc.property(fc.oneof(fc.uint8Array(), text), holds), { seed: 1 });
});
