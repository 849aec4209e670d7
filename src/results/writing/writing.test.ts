import { expect, it } from 'vitest';
import {
  fixtureBytes,
  keyword,
  linesOf,
  log,
  readText,
  step,
  storeOf,
  suite,
  teardown,
  test,
  textOf,
} from '../fixtures/results';

const original = (name) => new TextDecoder().decode(fixtureBytes(name));
const afterHeader = (xml) => xml.split('\n').slice(2);

it.each([
  ['output-7.4.xml', {}],
  ['tasks-7.4.xml', {}],
  ['output-7.4-legacy.xml', { legacyOutput: true }],
])('writes %s again line for line', (name, options) => {
  const text = original(name);
  expect(afterHeader(textOf(readText(text).store, 'xml', options))).toEqual(afterHeader(text));
});

it('writes the JSON of Robot Framework again', () => {
  const text = original('output-7.4.json');
  const header = { generator: 'Robot 7.4.2 (Robopad)', generated: '2026-01-02T03:04:05.000006' };
  expect(JSON.parse(textOf(readText(text).store, 'json'))).toEqual({ ...JSON.parse(text), ...header });
});

it('keeps text as text in XML, without what XML cannot hold', () => {
  const text = '<a b="&">\0\x1b\uffff\ud800😀\r\n';
  const xml = textOf(storeOf(suite('S', 'PASS', test('T', 'PASS', keyword(text, 'PASS', log(text))))), 'xml');
  expect(xml).toContain('<kw name="&lt;a b=&quot;&amp;&quot;&gt;\ufffd😀&#13;&#10;">');
  expect(xml).toContain('>&lt;a b="&amp;"&gt;\ufffd😀&#13;\n</msg>');
});

it.each(['xml', 'json'])('keeps a message that follows a teardown in %s', (format) => {
  const store = storeOf(
    suite('S', 'PASS', test('T', 'PASS', keyword('K', 'PASS', log('a'), teardown('PASS'), log('b')))),
  );
  expect(linesOf(readText(textOf(store, format)).store)).toEqual(linesOf(store));
});

it('writes the options of tag statistics', () => {
  const store = storeOf(suite('S', 'PASS', test('T #a')));
  const options = { tagStatCombine: ['aORb:Either'], tagDoc: ['a:Doc'], tagStatLink: ['a:u:One', '?:v:Two'] };
  expect(JSON.parse(textOf(store, 'json', options)).statistics.tags).toEqual([
    { label: 'Either', combined: 'a OR b', info: 'combined', pass: 1, fail: 0, skip: 0 },
    { label: 'a', doc: 'Doc', links: 'One:u:::Two:v', pass: 1, fail: 0, skip: 0 },
  ]);
});

it('writes xUnit with suite teardowns applied', () => {
  const root = { type: 'SUITE', name: 'Root', doc: 'Doc', metadata: [['Build', '7']], rpa: false };
  const store = storeOf(
    step(root, 'FAIL', suite('A', 'FAIL', test('1'), teardown('FAIL:<x>')), test('2', 'SKIP:off'), test('3')),
  );
  expect(textOf(store, 'xunit')).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="Root" tests="3" errors="0" failures="1" skipped="1" time="0.002" timestamp="2026-01-02T03:04:05.000006">
<testsuite name="A" tests="1" errors="0" failures="1" skipped="0" time="0.002" timestamp="2026-01-02T03:04:05.000006">
<testcase classname="Root.A" name="1" time="0.002">
<failure message="Parent suite teardown failed:&#10;&lt;x&gt;" type="AssertionError"/>
</testcase>
</testsuite>
<testcase classname="Root" name="2" time="0.002">
<skipped message="off" type="SkipExecution"/>
</testcase>
<testcase classname="Root" name="3" time="0.002">
</testcase>
<properties>
<property name="Documentation" value="Doc"/>
<property name="Build" value="7"/>
</properties>
</testsuite>
`);
});
