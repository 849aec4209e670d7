import { describe, expect, it } from 'vitest';
import {
  keyword,
  linesOf,
  log,
  readText,
  step,
  storeOf,
  suite,
  TIME,
  teardown,
  test,
  textOf,
} from '../fixtures/results';
import { MAX_DEPTH, MAX_SUITE_DEPTH } from '../nesting';
import { combineResults } from './combine';
import { configureSuite } from './configure';
import { failedSuiteNames, failedTestNames } from './failures';
import { mergeResults } from './merge';
import { asHtml } from './notes';
import { reduceResult } from './reduce';
import { toStore, toSuiteTree } from './suite-tree';

const run = (...members) => storeOf(suite('S', 'FAIL', ...members));
const plain = (html) => html.replace(/<\/?span[^>]*>/g, '');

it('combines under a new suite, applying a failed teardown once', () => {
  const store = combineResults([run(test('A'), teardown('FAIL:x')), run(test('B'))]);
  expect(linesOf(store)).toEqual([
    'S & S FAIL',
    ' S FAIL',
    '  A FAIL: Parent suite teardown failed:\nx',
    '  Close FAIL: x',
    ' S PASS',
    '  B PASS',
  ]);
  expect([store.time(0), store.elapsed(0)]).toEqual([undefined, 3000]);
});

it('moves a message from after a teardown into the body', () => {
  const store = combineResults([run(test('A', 'PASS', keyword('K', 'PASS', teardown('PASS'), log('assigned'))))]);
  expect(linesOf(store).slice(3)).toEqual(['   INFO: assigned', '   Close PASS']);
});

describe('merging', () => {
  it('replaces a test and keeps its history', () => {
    const store = mergeResults([run(test('A', 'FAIL:<1>')), run(test('A', 'FAIL:*HTML* <b>2</b>')), run(test('A'))]);
    expect([store.status(0), plain(store.text(1))]).toEqual([
      'PASS',
      '*HTML* Test has been re-executed and results merged.<hr>New status: PASS<br>' +
        '<hr>Old status: FAIL<br>Old message: <b>2</b><br><hr>Old status: FAIL<br>Old message: &lt;1&gt;<br>',
    ]);
  });

  it('ignores a skipped rerun and adds what is new', () => {
    const store = mergeResults([
      run(test('A', 'FAIL:no')),
      run(test('A', 'SKIP:off'), test('B', 'PASS:ok'), suite('N', 'SKIP')),
    ]);
    expect(linesOf(store).map(plain)).toEqual([
      'S FAIL',
      ' N SKIP: *HTML* Suite added from merged output.',
      ' A FAIL: *HTML* Test has been re-executed and results merged. Latter result had SKIP status and was ignored. ' +
        'Message:\noff<hr>Original message:\nno',
      ' B PASS: *HTML* Test added from merged output.<hr>ok',
    ]);
  });

  it('needs one root suite', () => {
    expect(() => mergeResults([run(), storeOf(suite('Other', 'SKIP'))])).toThrow(
      "Cannot merge outputs containing different root suites. Original suite is 'S' and merged is 'Other'.",
    );
  });

  it('links addresses in a plain message', () => {
    expect(asHtml('See (http://x.test/?a&"b). javascript://x')).toBe(
      'See (<a href="http://x.test/?a&amp;&quot;b">http://x.test/?a&amp;"b</a>). javascript://x',
    );
  });
});

describe('configuring', () => {
  const root = toSuiteTree(
    run(suite('A', 'FAIL', test('1 #x'), test('2 #y', 'FAIL')), suite('B', 'PASS', test('3 #x'))),
  );
  const selection = { suites: undefined, tests: undefined, include: [], exclude: [] };

  it('selects under the new name, before tags are set', () => {
    const changes = { name: 'N', setTags: ['-x', 'z'], selection: { ...selection, suites: ['n.a'], include: ['x'] } };
    const store = toStore(configureSuite(root, changes), []);
    expect(linesOf(store)).toEqual(['N PASS', ' A PASS', '  1 PASS']);
    expect([store.node(2).tags, store.time(0)]).toEqual([['z'], undefined]);
  });

  it('refuses to select nothing, unless told', () => {
    const nothing = { selection: { ...selection, include: ['q'] } };
    expect(() => configureSuite(root, nothing)).toThrow("Suite 'S' contains no tests matching tag 'q'.");
    expect(configureSuite(root, { ...nothing, allowEmpty: true }).suites).toEqual([]);
  });

  it.each([
    [{}, TIME, 1500],
    [{ startTime: TIME - 500 }, TIME - 500, 2000],
    [{ endTime: TIME + 9 }, TIME, 9],
  ])('sets times %j', (changes, time, elapsed) => {
    expect(configureSuite(root, changes)).toMatchObject({ time, elapsed });
  });
});

describe('reducing', () => {
  const reduced = (reductions, ...steps) =>
    linesOf(reduceResult(run(test('T', 'PASS', ...steps)), reductions))
      .slice(2)
      .map((line) => plain(line.slice(2)));
  const removed = 'removed using the --remove-keywords option.';
  const round = (verdict, ...body) => step({ type: 'ITERATION', assign: [] }, verdict, ...body);

  it('removes all content but branches and fixtures', () => {
    const choice = step({ type: 'IF/ELSE ROOT' }, 'PASS', step({ type: 'IF' }, 'PASS', keyword('In')));
    expect(
      reduced(
        { removeKeywords: ['all'] },
        log('own'),
        choice,
        keyword('K', 'FAIL:<x>', log('w', 'WARN'), teardown('PASS')),
      ),
    ).toEqual([
      'IF/ELSE ROOT PASS',
      ` IF PASS: *HTML* Content ${removed}`,
      `K FAIL: *HTML* &lt;x&gt;<hr>Content ${removed}`,
      ' Close PASS',
    ]);
  });

  it.each(['passed', 'name:lib.k*', 'TAG:noisy'])('removes %s, unless there is a warning', (mode) => {
    const call = (level) => keyword({ name: 'Kw', owner: 'Lib', tags: ['noisy'] }, 'PASS', log('x', level));
    expect(reduced({ removeKeywords: [mode] }, call('INFO'))).toEqual([`Kw PASS: *HTML* Content ${removed}`]);
    expect(reduced({ removeKeywords: [mode] }, call('WARN'))).toEqual(['Kw PASS', ' WARN: x']);
  });

  it('removes passed rounds but the last', () => {
    const loop = step(
      { type: 'WHILE' },
      'FAIL',
      round('PASS'),
      round('FAIL'),
      round('PASS'),
      round('PASS', log('last')),
    );
    expect(reduced({ removeKeywords: ['for', 'while'] }, loop)).toEqual([
      `WHILE FAIL: *HTML* 2 passing items ${removed}`,
      ' ITERATION FAIL',
      ' ITERATION PASS',
      '  INFO: last',
    ]);
  });

  it('removes failed attempts but the last', () => {
    const name = 'Wait Until Keyword Succeeds';
    const retry = keyword({ name, owner: 'BuiltIn' }, 'PASS', keyword('1', 'FAIL'), keyword('2', 'FAIL'), keyword('3'));
    expect(reduced({ removeKeywords: ['wuks'] }, retry)).toEqual([
      `${name} PASS: *HTML* 1 failing item ${removed}`,
      ' 2 FAIL',
      ' 3 PASS',
    ]);
  });

  it('flattens to messages, and filters those by level', () => {
    const outer = keyword('K', 'PASS', keyword('K', 'PASS', log('a'), log('b', 'DEBUG')), log('c', 'FAIL'));
    expect(reduced({ flattenKeywords: ['name:k'], logLevel: 'INFO' }, outer)).toEqual([
      'K PASS: *HTML* Content flattened.',
      ' INFO: a',
      ' FAIL: c',
    ]);
    expect(reduced({ logLevel: 'NONE' }, outer)).toEqual(['K PASS', ' K PASS']);
  });

  it.each([
    ['name:k', false, ['a']],
    ['name:k', true, []],
    ['tag:t', true, ['a']],
  ])('flattening %s, losing arguments %s', (mode, flatteningLosesArguments, args) => {
    const store = run(test('T', 'PASS', keyword({ name: 'K', args: ['a'], tags: ['t'] })));
    expect(reduceResult(store, { flattenKeywords: [mode], flatteningLosesArguments }).node(2).args).toEqual(args);
  });
});

it('names what failed as patterns', () => {
  const store = run(suite('A', 'FAIL', test('Is [x]*?', 'FAIL'), test('2', 'FAIL')), suite('B', 'PASS', test('3')));
  expect(failedTestNames(store)).toEqual(['S.A.Is [[]x][*][?]', 'S.A.2']);
  expect(failedSuiteNames(store)).toEqual(['S.A']);
});

it('processes the deepest result that can be read', () => {
  const depth = MAX_DEPTH - 5;
  const xml = `<robot><suite><test>${'<kw>'.repeat(depth)}${'</kw>'.repeat(depth)}</test></suite></robot>`;
  expect(combineResults([readText(xml).store]).size).toBe(depth + 2);
});

it('processes the deepest suites that can be read', () => {
  const xml = `<robot>${'<suite>'.repeat(MAX_SUITE_DEPTH)}<test/>${'</suite>'.repeat(MAX_SUITE_DEPTH)}</robot>`;
  const { store } = readText(xml);
  expect(textOf(mergeResults([store, store]), 'xunit').split('<testsuite ')).toHaveLength(MAX_SUITE_DEPTH + 1);
  expect(() => readText(xml.replace('<test/>', '<suite/>'))).toThrow('Suites are nested more than 200 deep.');
});
