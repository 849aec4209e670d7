import { describe, expect, it } from 'vitest';
import { failureOf, startScopes } from '../variables/fixtures/scopes';
import { type Embedded, parseEmbedded, resolveEmbedded } from './embedded';

describe('embedded arguments', () => {
  it('are absent from a plain name', () => {
    expect(['Plain', 'Escaped \\${x}', 'List @{x}'].map(parseEmbedded)).toEqual([undefined, undefined, undefined]);
  });

  it.each([
    ['Pick ${a} (or) ${b}', 'PICK x y (OR) z', ['x y', 'z']],
    ['Pick ${a} now', 'Pick x_now', []],
    ['${a} + ${b}', '${1 + 2} + ${x}[0]', ['${1 + 2}', '${x}[0]']],
    ['On ${day:\\d{2}}', 'On 123', []],
    ['On ${day:\\d{2}}', 'On ${any}', ['${any}']],
    ['${a:((x|y)z)+} ${b:[(]\\)}', 'xzyz ()', ['xzyz', '()']],
    ['In ${path:c:\\\\.*}', 'In c:\\\\temp', ['c:\\\\temp']],
    ['A ${brace:\\{} ${pet:(?i)cat}', 'A { CAT', ['{', 'CAT']],
  ])('%s reads %s', (name, call, expected) => {
    const embedded = parseEmbedded(name);
    expect(embedded?.parse(call)).toEqual(expected);
    expect(embedded?.matches(call)).toBe(expected.length > 0);
  });

  it.each([
    ['A ${x: bad}', "Invalid embedded argument '${x: bad}': Unrecognized type 'bad'."],
    [
      'A ${x:(}',
      'Compiling embedded arguments regexp failed: PatternError: missing ), unterminated subpattern at position 3',
    ],
  ])('%s is refused', (name, message) => {
    expect(failureOf(() => parseEmbedded(name))).toBe(message);
  });

  it('are converted, and checked against their patterns once variables are replaced', () => {
    const { variables, warnings } = startScopes({ '${pet}': "'cow'" });
    const embedded = parseEmbedded('Buy ${count: int:\\d+} ${animal:cat|dog}') as Embedded;
    expect(resolveEmbedded(embedded, 'Buy 2 ${pet}', variables)).toEqual([2n, 'cow']);
    expect(warnings).toEqual([
      "Embedded argument 'animal' got value 'cow' that does not match custom pattern 'cat|dog'. " +
        'The argument is still accepted, but this behavior will change in Robot Framework 8.0.',
    ]);
  });
});
