import { describe, expect, it } from 'vitest';
import { buildResult, failing, keyword, message, rowNamed, shop, step, suite, test } from '../fixtures/results';
import { rowAsText } from './as-text';
import { failureMessage, failureOrigins } from './failures';
import { locationOfItem } from './items';
import { labelText, parseStatusMessage, plainText, shortLabel } from './labels';
import { rowId, rowWithId } from './row-ids';

describe('failures', () => {
  const originsIn = (...children) => {
    const store = buildResult(suite('S', children));
    return failureOrigins(store).map((row) => shortLabel(store.node(row)));
  };

  it('are where they began, and not where they were caught', () => {
    const caught = keyword('Ignore Error', [failing('Caught', 'x')], { status: 'PASS' });
    expect(originsIn(test('T', [caught, keyword('Outer', [failing('A', 'x'), failing('B', 'y')])]))).toEqual([
      'A',
      'B',
    ]);
  });

  it('leave out a TRY whose EXCEPT ran', () => {
    const branch = (type, child) => step({ type, patterns: [] }, [child]);
    const tried = step({ type: 'TRY/EXCEPT ROOT' }, [
      branch('TRY', failing('A', 'x')),
      branch('EXCEPT', failing('B', 'y')),
    ]);
    expect(originsIn(test('T', [tried]))).toEqual(['B']);
  });

  it('stop at a step that fails in its own words', () => {
    expect(originsIn(test('T', [keyword('Retry', [failing('A', 'x'), message('Gave up', 'FAIL')])]))).toEqual([
      'Retry',
    ]);
  });

  it("include a suite's setup, and tests that never started", () => {
    expect(originsIn(failing('Setup', 'x'), test('T', [], { status: 'FAIL' }))).toEqual(['Setup', 'T']);
  });

  it('have their message from the log when the output has no other', () => {
    const store = buildResult(suite('S', [keyword('Old', [message('<b>x</b>', 'FAIL', true)], { status: 'FAIL' })]));
    expect(failureMessage(store, 1)).toBe('*HTML* <b>x</b>');
  });
});

describe('ids', () => {
  const store = buildResult(shop());

  it.each([
    ['Shop', 's1'],
    ['Count', 's1-s2-t1'],
    ['Print Receipt', 's1-s1-t2-k3'],
    ['Should Be Equal', 's1-s1-t2-k1-k1'],
    ['sku 7', 's1-s1-t1-k1-k1-m2'],
  ])('%s is %s', (name, id) => {
    expect([rowId(store, rowNamed(store, name)), rowWithId(store, id)]).toEqual([id, rowNamed(store, name)]);
  });

  it.each(['', 's2', 's1-t1', 's1-s0', 's1-s1-tx', 's1-s9-t1'])('%j leads nowhere', (id) => {
    expect(rowWithId(store, id)).toBeUndefined();
  });
});

it.each([
  [{ type: 'SETUP', name: 'Log', owner: 'BuiltIn', args: ['a'], assign: ['${x}'] }, 'SETUP|${x} =|BuiltIn.Log|a'],
  [
    { type: 'FOR', assign: ['${a}'], flavor: 'IN ZIP', values: ['${b}'], mode: 'STRICT' },
    'FOR|${a}|IN ZIP|${b}|mode=STRICT',
  ],
  [{ type: 'WHILE', condition: 'True', onLimit: 'pass' }, 'WHILE|True|on_limit=pass'],
  [{ type: 'EXCEPT', patterns: ['E*'], patternType: 'glob', assign: '${e}' }, 'EXCEPT|E*|type=glob|AS|${e}'],
  [{ type: 'VAR', name: '${v}', values: ['1'], separator: '' }, 'VAR|${v}|1|separator='],
  [{ type: 'ELSE' }, 'ELSE'],
])('labels %j', (node, text) => expect(labelText(node)).toBe(text.replaceAll('|', '    ')));

it('takes the words of an HTML message only', () => {
  expect(plainText(parseStatusMessage('*HTML* <b>a</b> &amp;lt;<br>b &lt; c'))).toBe('a &lt;\nb < c');
  expect(plainText(parseStatusMessage('<b>a</b>'))).toBe('<b>a</b>');
});

it('copies a row as text', () => {
  const store = buildResult(suite('S', [test('T', [failing('Check  1', 'two\nlines')])]));
  expect(rowAsText(store, 1).split('\n')).toEqual([
    '[FAIL] TEST    T    (2 ms)',
    '  Message: two',
    '           lines',
    '  [FAIL] Check    1    (1 ms)',
    '    FAIL  two',
    '          lines',
  ]);
});

it('finds the source of a row, and of an error that names its file', () => {
  const located = step({ ...test('T').node, line: 7 }, [
    keyword('K', [message("Error in file '/b.resource' on line 3: x", 'ERROR')]),
  ]);
  const store = buildResult(step({ ...suite('S', []).node, source: '/a.robot' }, [located]));
  expect(locationOfItem(store, 3)).toEqual({ source: '/a.robot', line: 7 });
  expect(locationOfItem(store, { kind: 'error', index: 0 })).toEqual({ source: '/b.resource', line: 3 });
});
