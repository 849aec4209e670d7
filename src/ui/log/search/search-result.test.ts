import { expect, it } from 'vitest';
import { buildResult, keyword, loop, message, rowNamed, shop, suite, test } from '../fixtures/results';
import { shortLabel } from '../model/labels';
import { matchTexts } from './match-texts';
import { textMatcher } from './matchers';
import { searchResult } from './search-result';

const search = (store, text) => searchResult(store, textMatcher(text, new AbortController().signal));
const titles = (store, { rows }) =>
  rows.map((row) => (store.node(row) ? shortLabel(store.node(row)) : store.text(row)));

it.each([
  ['TEA', ['Add Item', 'Added tea', 'Low on tea']],
  ['add item   tea', ['Add Item']],
  ['12.05', ['Pay', '12.05 != 12.50']],
  ['${paid}', ['Should Be Equal']],
  ['money', ['Pay']],
  ['if', ['IF']],
  ['suite', []],
])('finds %j', async (text, expected) => {
  const store = buildResult(shop());
  expect(titles(store, await search(store, text))).toEqual(expected);
});

it('finds execution errors, and says what matched', async () => {
  const store = buildResult(shop());
  const found = await searchResult(store, async (texts) => matchTexts(/l\w+ on/i, texts));
  expect([found.errors, found.matchInError(0), found.matchInRow(rowNamed(store, 'Low on tea'))]).toEqual([
    [0],
    'Low on',
    'Low on',
  ]);
});

it('searches the words of HTML, not its tags', async () => {
  const store = buildResult(
    suite('S', [keyword('K', [message('<span>a</span> &amp; b', 'INFO', true), message('<span>')])]),
  );
  expect([(await search(store, 'a & b')).rows, (await search(store, 'span')).rows]).toEqual([[2], [3]]);
});

it('reaches every part of a large result', async () => {
  const store = buildResult(suite('S', [test('T', [loop(30_000, (index) => [message(`value ${index}.`)])])]));
  expect(titles(store, await search(store, '29999'))).toEqual(['ITERATION', 'value 29999.']);
});

it('stops when it is told to', async () => {
  await expect(searchResult(buildResult(shop()), textMatcher('a', AbortSignal.abort('stop')))).rejects.toBe('stop');
});
