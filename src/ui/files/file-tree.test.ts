import { expect, test } from 'vitest';
import { fileRows } from './file-tree';

test('folders come first, names are in natural order, and a closed folder hides what it holds', () => {
  const rows = fileRows(['b10', 'B9', 'z/in', 'shut/in'], ['z/none'], (folder) => folder !== 'shut');
  const paths = Array.from({ length: rows.count }, (_, index) => rows.keyAt(index));
  expect(paths).toEqual(['shut', 'z', 'z/none', 'z/in', 'B9', 'b10']);
});
