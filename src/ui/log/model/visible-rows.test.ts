import { describe, expect, it } from 'vitest';
import { ResultStore } from '../../../results/store/result-store';
import { matchesTagPattern } from '../../../text/tags';
import { buildResult, failing, keyword, loop, rowNamed, shop, suite, test } from '../fixtures/results';
import { expandedTo, withAllOpen, withChoice, withPathOpen } from './expansion';
import { literalTagPattern, NO_FILTERS } from './filters';
import { shortLabel } from './labels';
import { summarizeRange } from './ranges';
import { roundIndex } from './structure';
import { visibleRows } from './visible-rows';

function outline(store, expansion, filters = {}) {
  const rows = visibleRows(store, expansion, { ...NO_FILTERS, ...filters });
  return Array.from({ length: rows.count }, (_, index) => {
    const { item, depth, key } = rows.at(index);
    expect(rows.indexOf(key)).toBe(index);
    return ' '.repeat(depth) + titleOf(store, item);
  });
}

function titleOf(store, item) {
  if (typeof item !== 'number') return item.kind === 'range' ? summarizeRange(store, item).title : item.kind;
  const node = store.node(item);
  if (node?.type === 'ITERATION') return `#${roundIndex(store, item) + 1}`;
  return node ? shortLabel(node) : store.text(item);
}

const ALL = expandedTo(Number.POSITIVE_INFINITY);

describe('a finished result', () => {
  const store = buildResult(shop());
  const below = (expansion, filters) => outline(store, expansion, filters).slice(2).join('|');

  it('starts with the errors, the suites and the tests', () => {
    expect(outline(store, expandedTo('auto')).join('|')).toBe('errors| error|Shop| Cart|  Add|  Pay| Stock|  Count');
  });

  it('expands to a depth, with branches in place of their IF', () => {
    expect(below(expandedTo(-1))).toBe('Shop| Cart| Stock');
    expect(below(expandedTo(1))).toBe(
      'Shop| Cart|  Add|   Add Item|  Pay|   IF|   ELSE|   Print Receipt| Stock|  Count|   Warn',
    );
  });

  it('opens the way to a row, and everything in a row', () => {
    const closed = withChoice(expandedTo(-1), rowNamed(store, 'Log'), 'closed');
    expect(below(withPathOpen(closed, store, rowNamed(store, 'Should Be Equal')))).toBe(
      'Shop| Cart|  Add|  Pay|   IF|    Should Be Equal|   ELSE|   Print Receipt| Stock',
    );
    expect(below(withAllOpen(closed, store, rowNamed(store, 'Cart')))).toContain('|    Log|     Added tea|     sku 7|');
  });

  it('tells each row its place', () => {
    const rows = visibleRows(store, expandedTo(1), NO_FILTERS);
    const at = (name) => rows.at(rows.indexOf(rowNamed(store, name)));
    expect(at('Print Receipt')).toMatchObject({ depth: 3, position: 3, siblingCount: 3, expanded: undefined });
    expect(at('Add Item')).toMatchObject({ position: 1, siblingCount: 1, expanded: false });
    expect(at('Shop')).toMatchObject({ depth: 0, position: 2, siblingCount: 2, expanded: true });
    expect(rows.indexOf(rowNamed(store, 'Log'))).toBe(-1);
  });

  it.each([
    [{ failuresOnly: true }, 'Shop| Cart|  Pay|   IF|    Should Be Equal|     12.05 != 12.50'],
    [{ testStatus: 'SKIP' }, 'Shop| Stock|  Count|   Warn|    Low on tea'],
    [{ tagPattern: 'SM* NOT money', level: 'INFO' }, 'Shop| Cart|  Add|   Add Item|    Log|     Added tea'],
    [{ tagPattern: 'money', hideNotRun: true }, 'Shop| Cart|  Pay|   IF|    Should Be Equal|     12.05 != 12.50'],
    [{ tagPattern: 'none' }, ''],
  ])('filters by %j', (filters, expected) => expect(below(ALL, filters)).toBe(expected));
});

describe('a long loop', () => {
  const body = (index) => [index === 12_344 ? failing('Check', 'Bad round') : keyword('Step')];
  const store = buildResult(suite('S', [test('T', [loop(20_050, body)])]));

  it('is listed in ranges', () => {
    const lines = outline(store, expandedTo(2));
    expect([lines.length, lines[3], lines.at(-1)]).toEqual([24, '   Rounds 1 to 1,000', '   Rounds 20,001 to 20,050']);
  });

  it('opens only the ranges around a round', () => {
    const lines = outline(store, withPathOpen(expandedTo(0), store, rowNamed(store, 'Check')));
    expect(lines).toHaveLength(3 + 21 + 10 + 100 + 1);
    expect(lines.join('|')).toContain('|    Rounds 12,301 to 12,400|     #12301|');
    expect(lines.join('|')).toContain('|     #12345|      Check|     #12346|');
  });

  it('needs no ranges for the few rounds that a filter leaves', () => {
    expect(outline(store, ALL, { failuresOnly: true }).join('|')).toBe('S| T|  FOR|   #12345|    Check|     Bad round');
  });

  it('says which ranges failed', () => {
    const range = (first) => summarizeRange(store, { kind: 'range', loop: 2, first, end: first + 1000, size: 1000 });
    expect(range(0)).toMatchObject({ status: 'PASS', failed: [], elapsed: 2_000_000 });
    expect(range(12_000)).toMatchObject({ status: 'FAIL', failed: [rowNamed(store, 'Check') - 1] });
  });

  it('lists every row once when all is open', () => {
    expect(visibleRows(store, ALL, NO_FILTERS).count).toBe(store.size + 21 + 200);
  });
});

it.each([
  [5e6, '    #151'],
  [5e3, '  FOR'],
])('opens a long running loop only if its rounds are slow: %d µs so far', (time, lastLine) => {
  const store = new ResultStore();
  const start = ({ node }, time = 0) => store.add({ kind: 'start', node, time });
  const end = () => store.add({ kind: 'end', status: 'PASS', message: '', elapsed: 1 });
  const rounds = loop(151, () => []);
  for (const draft of [suite('S', []), test('T'), rounds]) start(draft);
  for (const round of rounds.children.slice(0, 150)) {
    start(round);
    end();
  }
  const opened = withChoice(expandedTo('auto'), 2, 'open');
  expect(outline(store, opened).slice(3)).toEqual(['   Rounds 1 to 100', '   Rounds 101 to 150']);
  start(rounds.children[150], time);
  expect(outline(store, expandedTo('auto')).at(-1)).toBe(lastLine);
});

it.each(['IMPORTANT', 'a*', 'R&D', '[x]'])('has a pattern for just the tag %s', (tag) => {
  const matches = (other) => matchesTagPattern([other], literalTagPattern(tag));
  expect([tag, 'imp', 'ab', 'r', 'x'].map(matches)).toEqual([true, false, false, false, false]);
});
