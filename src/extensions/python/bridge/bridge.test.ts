import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runTest } from '../../../testing/run-suite';
import { runWithLibrary, verdictsOf } from '../fixtures/run-python';

const LIBRARY = `
class Cart:
    def __init__(self): self.items = []
    def add(self, item): self.items.append(item); return len(self.items)
    def __repr__(self): return f'Cart({self.items})'
def echo(value): return value
def keep(value):
    global kept
    kept = value
def run(code): exec(code, globals())
def new_cart(): return Cart()
def repr_should_be(value, text): assert repr(value) == text, repr(value)
`;

async function expectAllToPass(bodies: readonly string[]): Promise<void> {
  const verdicts = await verdictsOf(LIBRARY, bodies, { imports: ['Collections', 'String', 'XML'] });
  expect(verdicts).toEqual(Object.fromEntries(bodies.map((body) => [body, 'PASS'])));
}

test('values keep their types there and back', async () => {
  const values = ['1', '1.0', '-0.0', 'True', 'None', '1180591620717411303424', "b'\\xff'", "bytearray(b'a')"];
  values.push('(1, [2.0], ())', "{1: 'a', (2,): None}", '{1}', 'frozenset({1})', 'range(0, 3)', '1j', "'😀'");
  const cell = (text: string): string => text.replaceAll('\\', '\\\\');
  await expectAllToPass(
    values.map(
      (value) =>
        `\${v} =    Evaluate    ${cell(value)}\nRepr Should Be    \${v}    ${cell(value)}\n` +
        '${back} =    Echo    ${v}\nShould Be True    repr($back) == repr($v) and type($back) is type($v)',
    ),
  );
});

test('lists and dictionaries are shared, and objects work with the extended syntax', async () => {
  await expectAllToPass([
    'VAR    @{l}    a\n${same} =    Echo    ${l}\nShould Be True    $same is $l',
    "VAR    &{d}    a=1\nKeep    ${d}\nRun    kept['b'] = kept.pop('a')\nShould Be Equal    ${d.b}    1",
    'VAR    @{l}\nKeep    ${l}\nAppend To List    ${l}    a\nRun    kept.append(kept)\nLength Should Be    ${l}[1][1]    2',
    "${cart} =    New Cart\nShould Be Equal    ${cart.add('tea')}    ${1}\nAppend To List    ${cart.items}    jam\n" +
      "${cart.owner} =    Set Variable    Ann\nShould Be Equal    ${cart} ${cart.owner}    Cart(['tea', 'jam']) Ann",
    '${deep} =    Evaluate    functools.reduce(lambda inner, _: (inner,), range(5000), typing.Any)\nLength Should Be    ${deep}    1',
  ]);
});

test("the standard libraries take objects of Python's subclasses, and ElementTree's elements", async () => {
  const member = (base: string, value: string): string =>
    `\${m} =    Evaluate    enum.Enum('E', {'A': ${value}}, type=${base}).A\n`;
  await expectAllToPass([
    ...[
      'Should Be String    ${m}',
      'Should Start With    ${m}    te',
      'Should End With    green tea    ${m}',
      'Should Contain    green tea    ${m}',
      'Should Be Equal    ${m}    TEA    ignore_case=True',
      '${loud} =    Convert To Upper Case    ${m}\nShould Be Equal    ${loud}    TEA',
    ].map((step) => member('str', "'tea'") + step),
    `${member('int', '1')}VAR    @{l}    a    b\nShould Be Equal    \${l}[\${m}]    b`,
    "${s} =    Evaluate    type('Own', (str,), {'__iter__': None, 'by': typing})('a')\nShould Be Equal    ${s}    a",
    "${l} =    Evaluate    type('Own', (list,), {})([2, 1])\nSort List    ${l}\nShould Be True    $l == [1, 2]",
    "${e} =    Evaluate    xml.etree.ElementTree.fromstring('<a><b>tea</b></a>')    modules=xml.etree.ElementTree\n" +
      'Element Text Should Be    ${e}    tea    b',
  ]);
});

const CHANGES = [
  ['Run    kept[#].append(7)', (rows: number[][], at: number) => rows[at]?.push(7)],
  ['Run    kept[#][-1:] = []', (rows: number[][], at: number) => rows[at]?.pop()],
  ['Run    kept[#].reverse()', (rows: number[][], at: number) => rows[at]?.reverse()],
  ['Append To List    ${rows}[#]    ${8}', (rows: number[][], at: number) => rows[at]?.push(8)],
  ['Insert Into List    ${rows}[#]    0    ${9}', (rows: number[][], at: number) => rows[at]?.unshift(9)],
  ['Append To List    ${rows}[#]    ${8}\nRun    kept[#].pop()', () => undefined],
] as const;

test('both sides agree on many held containers, whoever changes them', async () => {
  const rows = Array.from({ length: 200 }, (_, index) => [index]);
  const steps = fc.sample(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(rows.length - 1)), { seed: 6, numRuns: 400 });
  for (const [[, apply], at] of steps) apply(rows, at);
  const expected = JSON.stringify(rows).replaceAll(',', ', ');
  await expectAllToPass([
    [
      '${rows} =    Evaluate    [[n] for n in range(200)]\nKeep    ${rows}',
      ...steps.map(([[step], at]) => step.replaceAll('#', String(at))),
      `Should Be Equal As Strings    \${rows}    ${expected}\nRun    assert kept == ${expected}`,
    ].join('\n'),
  ]);
});

test('a held dictionary is seen to change by a key, a value, its type or its order', async () => {
  const changes = {
    "d['b'] = d.pop('z')": "{'a': 1, 'b': 1}",
    "d['a'] = 1.0": "{'a': 1.0, 'z': 1}",
    "d['a'] = d.pop('a')": "{'z': 1, 'a': 1}",
  };
  await expectAllToPass(
    Object.entries(changes).map(
      ([change, text]) =>
        "${rows} =    Evaluate    [{'a': 1, 'z': 1} for _ in range(200)]\nKeep    ${rows}\n" +
        `Run    d = kept[100]; ${change}\nShould Be Equal As Strings    \${rows}[100]    ${text}`,
    ),
  );
});

test('a declined expression sees variables, and fails as a native one does', async () => {
  const body = 'VAR    ${n}    ${3}\n${half} =    Evaluate    fractions.Fraction($n, 6)\nEvaluate    $half / $nope';
  const { log, message } = await runTest(body, { userCode: true });
  expect(log).toContain('  INFO: ${half} = 1/2');
  expect(message).toMatch(/^Evaluating expression '\$half \/ \$nope' failed: Variable '\$nope' not found\./);
});

test('Python and the standard libraries see the same files and environment', async () => {
  const body = [
    'Create File    note.txt    tea',
    'Set Environment Variable    SHOP    corner',
    "Run    import os; open('note.txt', 'a').write(os.environ['SHOP']); os.environ['SHOP'] = 'mall'",
    '${text} =    Get File    note.txt',
    'Should Be Equal    ${text} %{SHOP}    teacorner mall',
  ];
  expect((await runWithLibrary(LIBRARY, body.join('\n'), { imports: ['OperatingSystem'] })).message).toBe('');
});
