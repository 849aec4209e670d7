import { expect, test } from 'vitest';
import { keepMarks, markChanges } from './value-marks';

const rowsOf = (values) => Object.entries(values).map(([id, text]) => ({ id, text }));
const marksOf = (rows) => rows.flatMap(({ id, change, before }) => (change ? [[id, change, before]] : []));

test('a step marks what it changed, and opening a value marks no more', () => {
  const stepped = markChanges(rowsOf({ scope: '', a: '1', b: '3', c: '[4]' }), rowsOf({ a: '1', b: '2' }));
  const marks = [
    ['b', 'changed', '2'],
    ['c', 'new', undefined],
  ];
  expect(marksOf(stepped)).toEqual(marks);
  expect(marksOf(keepMarks(rowsOf({ a: '1', b: '3', c: '[4]', item: '4' }), stepped))).toEqual(marks);
});
