import { describe, expect, it } from 'vitest';
import * as yaml from 'yaml';
import { repr } from '../../../values/repr';
import type { Value } from '../../../values/value';
import type { Host } from '../../host';
import { failureOf, startScopes } from '../fixtures/scopes';
import { readVariableFile } from './read-variables';

function read(path: string, content: string, args: Value[] = []) {
  const task = readVariableFile(path, args, {
    files: { read: () => new TextEncoder().encode(content) },
  } as unknown as Host);
  let step = task.next();
  while (!step.done) step = task.next(yaml);
  return step.value;
}

describe('variable files', () => {
  it.each(['/v.json', '/v.YML'])('%s gives dictionaries with dot access', (path) => {
    const { scopes } = startScopes();
    scopes.importVariables(read(path, '{"a b": [{"c": {"d": 12345678901234567890}}]}'));
    expect(scopes.current.replaceScalar('${AB[0].c.d}')).toBe(12345678901234567890n);
  });

  it.each([
    ['[yes, Off, y, ~, null, "no", ""]', "[True, False, 'y', None, None, 'no', '']"],
    ['[010, 0x1F, 0b11, -1_000, 1:30, 08]', "[8, 31, 3, -1000, 90, '08']"],
    ['[1.5, 1e3, 1.0e+3, -.inf, 1:30.5, .5]', "[1.5, '1e3', 1000.0, -inf, 90.5, 0.5]"],
    [
      '[2024-02-03, 2024-02-03 4:05:06.5]',
      '[datetime.date(2024, 2, 3), datetime.datetime(2024, 2, 3, 4, 5, 6, 500000)]',
    ],
    ['[!!str 1, !!float 1, !!binary aGk=, !!set {a}]', "['1', 1.0, b'hi', {'a'}]"],
    ['[&base {a: 1, b: 2}, {<<: *base, b: 3}]', "[{'a': 1, 'b': 2}, {'a': 1, 'b': 3}]"],
    ['', 'None'],
  ])('YAML reads %s', (text, expected) => {
    expect(read('/v.yaml', `x: ${text}`).map(([, value]) => repr(value))).toEqual([expected]);
  });

  it('does not expand aliases', () => {
    const levels = Array.from({ length: 60 }, (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`);
    expect(read('/v.yaml', ['a0: &a0 []', ...levels].join('\n'))).toHaveLength(61);
  });

  it.each([
    ['/v.json', '[]', [], "'/v.json' failed: JSON variable file must be a mapping, got list."],
    ['/v.json', 'x', [], "'/v.json' failed: JSONDecodeError: Expecting value: line 1 column 1 (char 0)"],
    ['/v.yaml', '', ['a'], "'/v.yaml' with arguments ['a'] failed: YAML variable files do not accept arguments."],
    [
      '/v.yaml',
      'a: !x 1',
      [],
      "'/v.yaml' failed: ConstructorError: could not determine a constructor for the tag '!x'",
    ],
  ])('%s with %j is refused', (path, content, args, message) => {
    expect(failureOf(() => read(path, content, args))).toBe(`Processing variable file ${message}`);
  });
});
