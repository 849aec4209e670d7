import type { SuiteNode } from '../events';
import { countTests } from '../statistics/totals';
import { fullName } from '../store/names';
import type { ResultStore, Row } from '../store/result-store';
import { formatTimestamp } from '../timestamps';
import type { ChunkSink } from './writer';
import { attributes, element, XML_DECLARATION } from './xml-text';

/** Needs only suites and tests in `store`. It cannot stream, since a suite's counts come before its tests. */
export function writeXunit(store: ResultStore, sink: ChunkSink): void {
  sink(XML_DECLARATION);
  writeSuite(store, 0, sink);
}

function writeSuite(store: ResultStore, row: Row, sink: ChunkSink): void {
  const node = store.node(row);
  if (node?.type !== 'SUITE') return;
  const { passed, failed, skipped } = countTests(store, store.rowsWithin(store.tests, row));
  const start = store.time(row);
  const attributeText = attributes({
    name: node.name,
    tests: passed + failed + skipped,
    errors: 0,
    failures: failed,
    skipped,
    time: seconds(store, row),
    timestamp: start === undefined ? undefined : formatTimestamp(start),
  });
  const children = store.children(row);
  const className = fullName(store, row);
  sink(`<testsuite${attributeText}>\n`);
  for (const child of children) writeSuite(store, child, sink);
  sink(`${children.map((child) => testCase(store, child, className)).join('')}${properties(node)}</testsuite>\n`);
}

function testCase(store: ResultStore, row: Row, classname: string): string {
  const node = store.node(row);
  if (node?.type !== 'TEST') return '';
  const attributeText = attributes({ classname, name: node.name, time: seconds(store, row) });
  return `<testcase${attributeText}>\n${outcome(store, row)}</testcase>\n`;
}

function outcome(store: ResultStore, test: Row): string {
  const status = store.status(test);
  if (status === 'PASS') return '';
  const [name, type] = status === 'SKIP' ? ['skipped', 'SkipExecution'] : ['failure', 'AssertionError'];
  return element(name, '', attributes({ message: store.text(test), type }));
}

function properties({ doc, metadata }: SuiteNode): string {
  const pairs = doc === '' ? metadata : [['Documentation', doc] as const, ...metadata];
  const items = pairs.map(([name, value]) => element('property', '', attributes({ name, value })));
  return items.length === 0 ? '' : `<properties>\n${items.join('')}</properties>\n`;
}

function seconds(store: ResultStore, row: Row): string {
  return (store.elapsed(row) / 1e6).toFixed(3);
}
