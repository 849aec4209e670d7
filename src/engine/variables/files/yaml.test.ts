import { expect, test } from 'vitest';
import * as yaml from 'yaml';
import { loadYaml } from './yaml';

test.each(['\r', '\r\n'])('%j ends a line', (end) => {
  expect(loadYaml(['- a', '- |', '  b', '  c', ''].join(end), yaml)).toEqual(['a', 'b\nc\n']);
});
