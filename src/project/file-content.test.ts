import { expect, test } from 'vitest';
import { starterText, toFileContent } from './file-content';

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
