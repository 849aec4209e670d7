import { expect, test } from 'vitest';
import { outcome } from './fixtures/scope';

const BITS = 'MemoryError: The integer would exceed the limit of 10,000,000 bits.';
const TEXT = 'MemoryError: The string would exceed the limit of 200,000,000 characters.';
const ITEMS = 'MemoryError: The collection would exceed the limit of 10,000,000 items.';
const NESTED = 'MemoryError: The collection and those in it would exceed the limit of 20,000,000 items.';

test.each([
  ['list(itertools.permutations(range(500)))', NESTED],
  ['[[0] * 10**6 for _ in range(10**6)]', NESTED],
  ['{i: [[0] * 1000 for _ in range(1000)] for i in range(1000)}', NESTED],
  ['{i: i for i in range(10**9)}', ITEMS],
  ['set().union(range(10**9))', ITEMS],
  ['collections.Counter(range(10**9))', ITEMS],
  ["itertools.product('ab', repeat=10**9)", ITEMS],
  ["list('a' * 10**8)", ITEMS],
  ['[*(row := [0] * 6 * 10**6), *row]', ITEMS],
  ['([0] * 10**7).append(0)', ITEMS],
  ['str([[0] * 10**5] * 10**6)', TEXT],
  ["('a' * 1000).replace('', 'b' * 10**6)", TEXT],
  ["('a' * 1000).translate({97: 'b' * 10**6})", TEXT],
  ["re.sub('', 'b' * 10**6, 'a' * 1000)", TEXT],
  ["textwrap.indent('a\\n' * 1000, ' ' * 10**6)", TEXT],
  ["'%200000000s' * 2 % (1, 2)", TEXT],
  ["('{0:200000000}' * 2).format(1)", TEXT],
  ["f'{1:200000000}{2:200000000}'", TEXT],
  ["datetime.date.min.strftime('%200000000d' * 2)", TEXT],
  ["b''.join([bytes(10**6)] * 1000)", TEXT],
  ['bytes(2 * 10**8).hex()', TEXT],
  ['base64.b64encode(bytes(2 * 10**8))', TEXT],
  ["('a' * 10**8).encode('utf-32')", TEXT],
  ['json.dumps([[[1]]], indent=10**8)', TEXT],
  ["format(decimal.Decimal('1e999999999'), 'f')", TEXT],
  ["format(decimal.Decimal(1), '.100000000f')", BITS],
  ["int(decimal.Decimal('1e999999999'))", BITS],
  ["decimal.Decimal('1' * 10**7)", BITS],
  ["int('f' * 10**7, 16)", BITS],
  ['int.from_bytes(bytes(10**7))', BITS],
  ['math.factorial(10**7)', BITS],
  ['math.comb(10**9, 10**8)', BITS],
  ['math.prod([1 << 10**6] * 100)', BITS],
  ['math.lcm(1 << 6 * 10**6, (1 << 6 * 10**6) + 1)', BITS],
  ['random.getrandbits(10**8)', BITS],
  ["re.compile('a' * 100001)", 'MemoryError: The regular expression would exceed the limit of 100,000 characters.'],
])('%s is refused', (source, refusal) => {
  expect(outcome(source)).toBe(refusal);
});

test.each([
  ['len([row for row in itertools.repeat([0] * 10**5, 1000)])', '1000'],
  ["len(next(itertools.product('ab', repeat=50000)))", '50000'],
  ['next(itertools.permutations(range(50000), 20000))[-1]', '19999'],
  ['math.isqrt((1 << 200000) - 1) == (1 << 100000) - 1', 'True'],
  ['math.prod(range(1, 1001)) == math.factorial(1000)', 'True'],
  ['math.prod([1 << 10**6] * 100 + [0])', '0'],
  ["html.escape('<' * (2**20 - 1) + '😀<')[-9:]", "'&lt;😀&lt;'"],
  ["ascii('a' * (2**20 - 2) + '😀')[-12:]", String.raw`"a\\U0001f600'"`],
])('%s is within the limits', (source, result) => {
  expect(outcome(source)).toBe(result);
});

test("many of Unicode's classes are refused only where the text needs them", () => {
  const words = String.raw`'|'.join(rf'\bw{i}\d\b' for i in range(500))`;
  expect(outcome(`re.findall(${words}, 'xw70 w4991 w7')`)).toBe("['w4991']");
  expect(outcome(`re.findall(${words}, 'é w4991', re.ASCII)`)).toBe("['w4991']");
  expect(outcome(`re.findall(${words}, 'é w4991')`)).toContain('exceeds the limit of 1,000 uses of');
  expect(outcome(String.raw`[bool(re.fullmatch(r'\w' * 21, c * 21)) for c in 'aä-a']`)).toBe(
    '[True, True, False, True]',
  );
});
