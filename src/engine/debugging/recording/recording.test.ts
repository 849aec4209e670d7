import { describe, expect, it } from 'vitest';
import { type DebugSetup, debugSuite, linesOf } from '../fixtures/debug-suite';
import { listRows } from '../value-rows';
import { bytesOf } from './format';
import { Replay } from './replay';
import { variablesAtRow } from './variables-at-row';

/** The body's first line is line 5. */
async function record(body: string, rest = '', setup: DebugSetup = {}) {
  const text = `*** Settings ***\nLibrary    Collections\n*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}\n${rest}`;
  const { store, batches, verdicts } = await debugSuite(text, { records: true, ...setup });
  const replay = new Replay(batches);
  const rowsAt = (line: number) =>
    Array.from({ length: store.size }, (_, row) => row).filter((row) => store.node(row)?.line === line);
  const at = (line: number, index = 0) => variablesAtRow(replay, store, rowsAt(line).at(index));
  /** `opened` are the keys of local variables. */
  const rows = (line: number, index = 0, ...opened: string[]) =>
    listRows(at(line, index).scopes, new Set(opened.map((key) => `Local\n${key}\n`)));
  const bytes = batches.reduce((sum, batch) => sum + bytesOf(batch), 0);
  return { at, rows, bytes, verdicts, lines: (...place: Parameters<typeof rows>) => linesOf(rows(...place)) };
}

describe('a recording', () => {
  it('gives the variables after each step, with what it changed', async () => {
    const { lines } = await record('VAR    ${a}    one\nVAR    ${b}    ${1.0}\nVAR    ${A}    ${None}\nLog    ${a}');
    expect([5, 6, 7, 8].map((line) => lines(line).slice(1))).toEqual([
      ["  ${a} 'one' (new)"],
      ["  ${a} 'one'", '  ${b} 1.0 (new)'],
      ["  ${a} None (was 'one')", '  ${b} 1.0'],
      ['  ${a} None', '  ${b} 1.0'],
    ]);
  });

  it('follows scopes into a keyword and out of it', async () => {
    const keyword =
      '*** Keywords ***\nPromote\n    [Arguments]    ${given}\n    VAR    ${x}    ${given}    scope=SUITE';
    const { lines } = await record('VAR    ${x}    local\nPromote    wide', keyword);
    expect(lines(10)).toEqual(['Local', "  ${given} 'wide'", 'Suite', "  ${x} 'wide' (new)"]);
    expect(lines(6)).toEqual(['Suite', "  ${x} 'wide' (was 'local')"]);
  });

  it("marks a loop's variable on its round", async () => {
    const { lines } = await record('FOR    ${i}    IN RANGE    2\n    No Operation\nEND');
    expect([lines(5, 1)[1], lines(5, 2)[1], lines(6, 1)[1]]).toEqual([
      '  ${i} 0 (new)',
      '  ${i} 1 (was 0)',
      '  ${i} 1',
    ]);
  });

  it.each([
    ['a keyword', 'Append To List    ${list}    b', "['a', 'b']"],
    ['an expression', 'Evaluate    $list.clear()', '[]'],
    ['an item assignment', '${list}[0] =    Set Variable    z', "['z']"],
    ['a condition', 'IF    $list.pop()    No Operation', '[]'],
    ['way of another value', 'Evaluate    $holder["k"].insert(0, 1)', "[1, 'a']"],
  ])('keeps a list as it was before it was changed in place by %s', async (_name, step, after) => {
    const { lines } = await record(`VAR    @{list}    a\nVAR    \${holder}    \${{{"k": $list}}}\n${step}`);
    expect(lines(6).slice(1)).toEqual(["  &{holder} {'k': ['a']} (new)", "  @{list} ['a']"]);
    expect(lines(7).slice(1)).toEqual([
      `  &{holder} {'k': ${after}} (was {'k': ['a']})`,
      `  @{list} ${after} (was ['a'])`,
    ]);
  });

  it('marks the items that changed', async () => {
    const { lines } = await record('VAR    &{d}    a=1    b=2    c=3\nEvaluate    ($d.pop("a"), $d.update(c=4, e=5))');
    expect(lines(6, 0, 'd').slice(2)).toEqual(["    'b' '2'", "    'c' 4 (was '3')", "    'e' 5 (new)"]);
  });

  it('follows other objects by their text, and a list that holds itself', async () => {
    const { lines } = await record('VAR    ${s}    ${{{1}}}\nVAR    @{l}\nEvaluate    ($s.add(2), $l.append($l))');
    expect(lines(7).slice(1)).toEqual([`  @{l} ${'['.repeat(300)}… (was [])`, '  ${s} {1, 2} (was {1})']);
  });

  it('sees a change that a library makes to a value that it has kept', async () => {
    const library =
      'kept = []\ndef keep(items):\n    kept.append(items)\ndef spoil():\n    kept[0].n = 2\n' +
      'class Box:\n    n = 1\n    def __repr__(self):\n        return f"Box({self.n})"\ndef make():\n    return Box()';
    const { lines } = await record('${box} =    Make\nKeep    ${box}\nSpoil', '*** Settings ***\nLibrary    lib.py', {
      files: { 'lib.py': library },
    });
    expect(lines(7)[1]).toBe('  ${box} Box(2) (was Box(1))');
  }, 60_000);

  it('hides secrets and concealed texts', async () => {
    const body = 'VAR    ${s: Secret}    %{NONE=hush}\nVAR    &{d}    swordfish=${s}    long=${{"x" * 497}}swordfish';
    const { rows } = await record(body, '', { onStart: (run) => run.log.conceal('swordfish') });
    expect(linesOf(rows(6, 0, 'd'))).toContain("    '***' Secret(value=<secret>)");
    expect(JSON.stringify(rows(6, 0, 'd'))).not.toMatch(/hush|swo/);
  });
});

describe('the size of a recording', () => {
  const appending = (count: number) =>
    `VAR    @{l}\nFOR    \${i}    IN RANGE    ${count}\n    Append To List    \${l}    \${i}\nEND\nFail    Late`;

  it('grows in step with a loop that appends to a list, whose middle it says that it left out', async () => {
    const [short, long] = [await record(appending(1000)), await record(appending(4000))];
    expect(long.bytes).toBeLessThan(4 * short.bytes);
    const rows = long.rows(7, 2999, 'l');
    expect(rows[2]).toMatchObject({ name: '@{l}', remark: '3,000 items', change: 'changed' });
    expect(rows.filter(({ depth, change, remark }) => depth === 2 && (change || remark))).toMatchObject([
      { remark: '2,800 items not recorded' },
      { name: '[2999]', text: '2999', change: 'new' },
    ]);
  });

  it('stays within its limit, past which only failures have variables', async () => {
    const { bytes, at, lines } = await record(appending(3000), '', { maxRecordedBytes: 200_000 });
    expect(bytes).toBeLessThan(200_100);
    expect([at(7, 10), at(7, -1), at(9)].map(({ coverage }) => coverage)).toEqual([
      'recorded',
      'over the limit',
      'snapshot',
    ]);
    expect(lines(9)[1]).toBe('  ${i} 2999');
  });

  it('says when there was too much to compare', async () => {
    const body =
      'VAR    ${grid}    ${{[[0] * 200 for _ in range(200)]}}\nRepeat Keyword    20    Get Length    ${grid}';
    const { rows } = await record(body);
    expect([5, 6].map((line) => rows(line)[1].remark)).toEqual([
      '200 items',
      '200 items, may be out of date: there was too much to compare',
    ]);
  });
});
