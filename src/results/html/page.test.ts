import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { replay } from '../store/replay';
import { ResultStore } from '../store/result-store';
import { packNumbers, unpackNumbers } from './packed-numbers';
import { readPageData } from './read-page';
import { fillTemplate, packResult } from './write-page';

const TEMPLATE =
  '<title>Robopad</title><script type="application/json" id="robopad-result"></script><script>"<title>"</script>';
const TIME = 1_767_323_045_000_000;
const NAME = '</script><!-- $& ☕';

const EVENTS = [
  { kind: 'start', node: { type: 'SUITE', name: NAME, doc: '', metadata: [['a', 'b']], rpa: false }, time: TIME },
  {
    kind: 'start',
    node: { type: 'SETUP', name: 'K', args: ['${PASSWORD}'], assign: [], doc: '', tags: [], line: 3 },
    time: undefined,
  },
  { kind: 'message', level: 'WARN', text: '\ufeff\u0000😀', html: true, time: TIME - 5 },
  { kind: 'end', status: 'FAIL', message: 'x', elapsed: 12 },
  { kind: 'end', status: 'SKIP', message: '', elapsed: 3_000_000 },
  { kind: 'error', level: 'ERROR', text: 'e', html: false, time: TIME },
];

function storeOf(events) {
  const store = new ResultStore();
  for (const event of events) store.add(event);
  return store;
}

function eventsOf(store) {
  const events = [];
  replay(store, (event) => events.push(event));
  return events;
}

const dataOf = (html) => /id="robopad-result">(.*?)<\/script>/s.exec(html)[1];

it('carries a result, but no resolved arguments and no other options', () => {
  const store = storeOf(
    EVENTS.toSpliced(2, 0, { kind: 'arguments', values: ['hunter2'] }, { kind: 'comparison', first: 'a', second: 'b' }),
  );
  const html = fillTemplate(TEMPLATE, packResult(store, { tagDoc: ['a:b'], variables: ['hunter2'] }, ['Cut.']), {
    view: 'report',
  });
  const { store: read, ...rest } = readPageData(dataOf(html));
  expect(eventsOf(read)).toEqual(EVENTS);
  expect(rest).toEqual({ view: 'report', options: { tagDoc: ['a:b'] }, notices: ['Cut.'] });
  expect(html).toMatch(/^<title>&lt;\/script&gt;&lt;!-- \$&amp; ☕ Report<\/title>.*<script>"<title>"<\/script>$/);
});

it('carries a result that takes several batches', () => {
  const long = ['a', 'b', 'c'].map((letter) => ({ ...EVENTS[2], text: letter.repeat(3_000_000) }));
  const packed = packResult(storeOf(EVENTS.toSpliced(2, 0, ...long)));
  expect(packed.batches).toHaveLength(2);
  expect(eventsOf(readPageData(dataOf(fillTemplate(TEMPLATE, packed, { view: 'log' }))).store)).toEqual(
    EVENTS.toSpliced(2, 0, ...long),
  );
});

it('reads format 1, and refuses another', () => {
  const json = readFileSync(new URL('fixtures/page-data-1.json', import.meta.url), 'utf8');
  expect(eventsOf(readPageData(json).store)).toEqual(EVENTS);
  expect(() => readPageData(json.replace('"version":1', '"version":2'))).toThrow(
    'The result is in format 2, but this page reads format 1.',
  );
});

it('refuses a template with no place for the result', () => {
  expect(() => fillTemplate('<html>', packResult(storeOf(EVENTS)), { view: 'log' })).toThrow('no place for a result');
});

it('packs any numbers without loss', () => {
  const times = fc.integer({ min: -1e9, max: 1e9 }).map((step) => TIME + step);
  const numbers = fc.array(
    fc.oneof(
      fc.integer(),
      times,
      fc.maxSafeInteger(),
      fc.double().map((number) => number + 0),
    ),
  );
  fc.assert(
    fc.property(numbers, (list) => {
      expect([...unpackNumbers(packNumbers(Float64Array.from(list)))]).toEqual(list);
    }),
    { seed: 4, numRuns: 1000 },
  );
});
