import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { generateExpressions } from './fixtures/generate';
import owners from './fixtures/owners.json';
import recorded from './fixtures/python-3.14.json';
import { outcome, testScope } from './fixtures/scope';

const ORACLE = fileURLToPath(new URL('./fixtures/oracle.py', import.meta.url));

function askPython(expressions: string[]): string[] {
  return JSON.parse(
    execFileSync('python3', [ORACLE], { input: JSON.stringify(expressions), maxBuffer: 1e8 }).toString(),
  );
}

/** Messages and results that have changed between Python 3.11 and 3.14. Only their types are compared. */
const REWORDED =
  /by zero|modulo|divmod|cannot be raised|negative power|expected a |domain error|is empty|empty sequence|empty range|too many values|unhashable|trailing comma|requires at least/;

function comparable(result: string): string {
  return /^\w+Error: /.test(result) && REWORDED.test(result) ? (result.split(':')[0] ?? '') : result;
}

describe('against Python', () => {
  it.each(recorded)('%s', (source, expected) => {
    expect(outcome(source)).toBe(expected);
  });

  it('agrees with python3 on generated expressions', () => {
    const sources = [...new Set(generateExpressions(1, 6000))];
    const expected = askPython(sources);
    const scope = testScope();
    const results = sources.map((source, index) => ({ source, ours: outcome(source, scope), python: expected[index] }));
    // Before 3.12, an f-string could not hold its own kind of quotes.
    const compared = results.filter(
      ({ ours, python }) => !ours.startsWith('NotImplementedError') && !python.startsWith('SyntaxError: f-string'),
    );
    expect(compared.filter(({ ours, python }) => comparable(ours) !== comparable(python))).toEqual([]);
    expect(compared.length / sources.length).toBeGreaterThan(0.99);
  });

  it('agrees with python3 at the edges of splitting, slicing and selecting', () => {
    const sources = [
      'list(itertools.chain.from_iterable(iter([[1], "a"]))), type(itertools.chain.from_iterable([]))',
      'len(range(10**30))',
      'bool(range(10**30)), range(10**30)[1], hex(re.I), slice(1) == slice(1.0)',
      'isinstance({}.keys(), collections.abc.Set), isinstance({}.values(), collections.abc.Set)',
      "[(s.split(p, n), s.rsplit(p, n)) for s in ('', 'aaa', ' a a  aa b ') for p in (None, 'a', 'aa') for n in (-1, 0, 1, 3, 2**32)]",
      "[s.replace(p, '-', n) for s in ('', 'aaa', 'a😀b') for p in ('', 'a', 'aa') for n in (-1, 0, 1, 2, 9)]",
      "['a😀b😀c'[a:b:c] for a in (None, -9, -2, 1, 9) for b in (None, -9, -1, 2) for c in (None, 2, -1)]",
      "[list(f('abcd', n)) for f in (itertools.permutations, itertools.combinations) for n in range(6)]",
      "[list(itertools.product(*pools, repeat=n)) for pools in ([], ['', 'a'], ['ab', 'c']) for n in range(3)]",
      'random.seed(10**30), [random.getrandbits(n) for n in (0, 1, 32, 33, 64, 65, 97, 300)]',
      "re.findall('(?i:[a-fÀ-ÞА-ԯ]+)', 'AbcÄäЖжZ'), re.findall(b'(?i)[X-c]', b'xAzdC')",
    ];
    expect(sources.map((source) => outcome(source))).toEqual(askPython(sources));
  });

  it('has or declines every public attribute that python3 has', () => {
    // What only some platforms or older versions have is not worth listing.
    const ignored = /^(?:os|time|hashlib)\.|\.(?:T|TEMPLATE|template|link_to|enum)$/;
    const listings = askPython(owners.map((owner) => `' '.join(dir(${owner}))`));
    const sources = owners.flatMap((owner, index) =>
      listings[index]
        .slice(1, -1)
        .split(' ')
        .filter((name) => /^[a-z]/i.test(name) && !/^(True|False|None|eval)$/.test(name))
        .map((name) => `${/^\d/.test(owner) ? `(${owner})` : owner}.${name}`),
    );
    const scope = testScope();
    expect(sources.length).toBeGreaterThan(1500);
    expect(
      sources.filter(
        (source) => !ignored.test(source) && /^(Attribute|Name|Syntax)Error: /.test(outcome(source, scope)),
      ),
    ).toEqual([]);
  });
});
