import { expect, it } from 'vitest';
import { storeOf, suite, test } from '../fixtures/results';
import { computeStatistics } from './statistics';
import { summarize } from './totals';

const store = storeOf(
  suite(
    'Root',
    'FAIL',
    suite('A', 'FAIL', test('1 #bug-12 #Smoke'), test('2 #robot:skip #s_moke', 'FAIL')),
    suite('B', 'SKIP', test('3 #bug-7', 'SKIP')),
  ),
);
const counts = (rows) => rows.map(({ label, passed, failed, skipped }) => `${label} ${passed}/${failed}/${skipped}`);
const tags = (options) => counts(computeStatistics(store, options).tags);

it('counts in all and by suite', () => {
  const { total, suites } = computeStatistics(store);
  expect(counts([total, ...suites])).toEqual(['All Tests 1/1/1', 'Root 1/1/1', 'Root.A 1/1/0', 'Root.B 0/0/1']);
  expect(counts(computeStatistics(store, { suiteStatLevel: 1 }).suites)).toEqual(['Root 1/1/1']);
});

it('counts a tag under its first spelling, and reserved tags only on request', () => {
  expect(tags({})).toEqual(['bug-12 1/0/0', 'bug-7 0/0/1', 'Smoke 1/1/0']);
  expect(tags({ tagStatInclude: ['robot:*', 'bug*'], tagStatExclude: ['*7'] })).toEqual([
    'bug-12 1/0/0',
    'robot:skip 0/1/0',
  ]);
});

it('puts combined tags first', () => {
  expect(tags({ tagStatCombine: ['smokeNOTbug*', 'bug-*:Known'], tagStatExclude: ['bug*'] })).toEqual([
    'Known 1/0/1',
    'smoke NOT bug* 0/1/0',
    'Smoke 1/1/0',
  ]);
});

it('counts what ran before a run stopped early', () => {
  const stopped = storeOf(suite('S', 'FAIL', test('1', 'FAIL'), test('2 #robot:exit', 'FAIL')));
  expect(counts(computeStatistics(stopped).tags)).toEqual(['NOT robot:exit 0/1/0']);
});

it('documents and links tags', () => {
  const options = { tagDoc: ['bug-*:See: tracker', '*12:Old'], tagStatLink: ['B?g-*:https://x.test/%2?%1:Bug_%2'] };
  const [bug, , smoke] = computeStatistics(store, options).tags;
  expect([bug.doc, bug.links]).toEqual(['See: tracker & Old', [{ url: 'https://x.test/12?u', title: 'Bug 12' }]]);
  expect([smoke.doc, smoke.links]).toEqual(['', []]);
});

it('summarizes', () => {
  expect(summarize({ passed: 2, failed: 1, skipped: 0 }, false)).toBe('3 tests, 2 passed, 1 failed');
  expect(summarize({ passed: 0, failed: 0, skipped: 1 }, true)).toBe('1 task, 0 passed, 0 failed, 1 skipped');
});
