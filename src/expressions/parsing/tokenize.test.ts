import { describe, expect, it } from 'vitest';
import { tokenize } from './tokenize';

const spans = (source: string) => tokenize(source).map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`);

describe('tokenize', () => {
  it('gives each token its kind and place', () => {
    expect(spans("$määrä >= 1.5e3 and not rb'x' # why")).toEqual([
      'variable $määrä',
      'operator >=',
      'number 1.5e3',
      'keyword and',
      'keyword not',
      "string rb'x'",
      'end ',
    ]);
  });

  it('looks inside f-strings', () => {
    expect(spans("f'a{{{x!r:>{w}}'")).toEqual([
      "fstring-start f'",
      'fstring-text a{{',
      'operator {',
      'name x',
      'operator !',
      'name r',
      'operator :',
      'fstring-text >',
      'operator {',
      'name w',
      'operator }',
      'operator }',
      "fstring-end '",
      'end ',
    ]);
  });

  it('ends with an error token instead of throwing', () => {
    expect(tokenize("1 + 'abc").at(-1)).toEqual({
      kind: 'error',
      text: 'unterminated string literal (detected at line 1)',
      start: 4,
      end: 8,
    });
  });
});
