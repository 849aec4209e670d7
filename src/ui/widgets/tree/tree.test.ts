import { describe, expect, it } from 'vitest';
import { RowGeometry } from './geometry';
import { commandForKey, findTyped } from './keyboard';
import { flattenTree } from './rows';
import { rangeOf } from './scroller';

const children = { lib: ['lib/a', 'lib/b'], 'lib/b': ['lib/b/c'], empty: [] };
const rows = flattenTree(['lib', 'empty', 'login'], {
  key: (path) => path,
  isExpanded: (path) => (path in children ? path !== 'lib/b' : undefined),
  children: (path) => children[path],
});

it('flattens what is expanded', () => {
  expect(Array.from({ length: rows.count }, (_, index) => rows.keyAt(index))).toEqual([
    'lib',
    'lib/a',
    'lib/b',
    'empty',
    'login',
  ]);
  expect(rows.at(2)).toEqual({ key: 'lib/b', item: 'lib/b', depth: 1, expanded: false, position: 2, siblingCount: 2 });
  expect([rows.indexOf('login'), rows.indexOf('lib/b/c')]).toEqual([4, -1]);
});

it.each([
  ['ArrowDown', -1, 'select', 0],
  ['ArrowDown', 4, 'select', 4],
  ['ArrowUp', 2, 'select', 1],
  ['PageDown', 0, 'select', 3],
  ['PageUp', 1, 'select', 0],
  ['End', 0, 'select', 4],
  ['Home', 3, 'select', 0],
  ['ArrowRight', 0, 'select', 1],
  ['ArrowRight', 1, 'select', 1],
  ['ArrowRight', 2, 'expand', 2],
  ['ArrowRight', 3, 'select', 3],
  ['ArrowLeft', 0, 'collapse', 0],
  ['ArrowLeft', 2, 'select', 0],
  ['ArrowLeft', 4, 'select', 4],
  [' ', 2, 'expand', 2],
  ['*', 0, 'expand all', 0],
  ['Enter', 1, 'activate', 1],
])('%j on row %i', (key, current, action, index) => {
  expect(commandForKey(key, rows, current, 3)).toEqual({ action, index });
});

it('finds a row by what is typed, going round', () => {
  const find = (typed, start) => findTyped(typed, rows, start, (path) => path);
  expect([find('L', 3), find('e', 4), find('x', 0)]).toEqual([4, 3, -1]);
});

describe('geometry', () => {
  const geometry = new RowGeometry(5_000_000, 20);
  geometry.measure(2, 100);
  geometry.measure(3, 20);

  it('makes room for tall rows', () => {
    expect([2, 3, 5_000_000].map((index) => geometry.top(index))).toEqual([40, 140, 100_000_080]);
    expect([-5, 39, 40, 139, 140, 1e12].map((offset) => geometry.indexAt(offset))).toEqual([0, 1, 2, 2, 3, 4_999_999]);
  });

  it('scrolls as little as it can to a near row, and centres a far one', () => {
    expect([3, 6, 1000].map((index) => geometry.offsetShowing(index, 0, 200, 'step'))).toEqual([0, 20, 19_990]);
  });

  it('leaves room below a row that it jumps to', () => {
    expect([3, 5].map((index) => geometry.offsetShowing(index, 0, 200, 'jump'))).toEqual([0, 90]);
  });
});

it.each([
  [{ last: 30 }, 100, { first: 70, end: 100 }],
  [{ last: 30 }, 4, { first: 0, end: 4 }],
  [{ first: 50, end: 80 }, 60, { first: 50, end: 60 }],
  [{ first: 50, end: 80 }, 4, { first: 4, end: 4 }],
])('draws %j of %i rows as %j', (wanted, count, range) => expect(rangeOf(wanted, count)).toEqual(range));
