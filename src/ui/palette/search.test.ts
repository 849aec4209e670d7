import { expect, test } from 'vitest';
import { searchTitles } from './search';

const TITLES = ['Prune', 'Stop the run', 'Run options', 'Run', 'a+b (c).robot'];

test.each([
  ['', TITLES],
  ['RUN', ['Run', 'Run options', 'Stop the run', 'Prune']],
  [' run  st ', ['Stop the run']],
  ['+b (', ['a+b (c).robot']],
  ['run away', []],
])('%j', (query, expected) => {
  const entries = TITLES.map((title) => ({ title }));
  expect(searchTitles(entries, query).map(({ title }) => title)).toEqual(expected);
});
