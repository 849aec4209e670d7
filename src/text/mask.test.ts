import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Mask } from './mask';

function maskOf(...secrets: string[]): Mask {
  const mask = new Mask();
  for (const secret of secrets) mask.add(secret);
  return mask;
}

test.each([
  [[], 'plain', 'plain'],
  [[''], 'plain', 'plain'],
  [['world'], 'Hello, world! worldworld', 'Hello, ***! ******'],
  [['a.c'], 'abc a.c', 'abc ***'],
  [['pass', 'password-1'], 'password-1 password-2', '*** ***word-2'],
  [['abc', 'bcd'], '-abcd-', '-***-'],
  [['abcdef', 'cd'], 'abcdef cd', '*** ***'],
  [['long secret'], 'long secre', 'long secre'],
])('%j in %j', (secrets, text, expected) => {
  expect(maskOf(...secrets).hide(text)).toBe(expected);
});

test('a cut through a secret shows none of it', () => {
  const mask = maskOf('secret');
  expect([2, 5, 9, 10, 99].map((length) => mask.hide('my secret is', length))).toEqual([
    'my',
    'my ***',
    'my ***',
    'my *** ',
    'my *** is',
  ]);
});

test('exactly the characters outside every secret are left', () => {
  const letters = (maxLength: number) => fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength });
  fc.assert(
    fc.property(fc.array(letters(11), { maxLength: 4 }), letters(40), (secrets, text) => {
      const isCovered = (index: number) =>
        secrets.some((secret) => [...secret].some((_, back) => back <= index && text.startsWith(secret, index - back)));
      const left = [...text].filter((_, index) => !isCovered(index)).join('');
      expect(
        maskOf(...secrets)
          .hide(text)
          .replaceAll('*', ''),
      ).toBe(left);
    }),
    { seed: 1, numRuns: 300 },
  );
});
