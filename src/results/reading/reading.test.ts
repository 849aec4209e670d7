import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { eventsOf, fixtureBytes, linesOf, readText } from '../fixtures/results';
import { countTests, summarize } from '../statistics/totals';
import { ResultFileError } from './errors';
import { readResult, readResultBytes } from './read-result';

const XML = fixtureBytes('output-7.4.xml');
const JSON_BYTES = fixtureBytes('output-7.4.json');
const TEXT = new TextDecoder().decode(XML);
const EVENTS = eventsOf(readResultBytes(XML).store);
const bytesOf = (text) => new TextEncoder().encode(text);
const inTest = (xml) => `<robot><suite name="S"><test name="T">${xml}<status status="PASS"/></test></suite></robot>`;

describe('versions', () => {
  it.each([
    ['output-3.2.xml', '5 tests, 2 passed, 3 failed'],
    ['output-4.1.xml', '7 tests, 3 passed, 3 failed, 1 skipped'],
    ['output-6.1.xml', '8 tests, 4 passed, 3 failed, 1 skipped'],
    ['output-7.4-legacy.xml', '9 tests, 5 passed, 3 failed, 1 skipped'],
    ['output-7.4.json', '9 tests, 5 passed, 3 failed, 1 skipped'],
  ])('reads %s', (name, summary) => {
    const { store, notices } = readResultBytes(fixtureBytes(name));
    expect([summarize(countTests(store), false), notices]).toEqual([summary, []]);
    expect(store.node(0)).toMatchObject({ name: 'Shop', metadata: [['Build', '1042']] });
    expect(store.node(store.tests[0] + 1)).toMatchObject({
      name: 'Create List',
      owner: 'BuiltIn',
      assign: ['${cart}'],
    });
    expect(store.errors.map(({ row }) => store.text(row))).toEqual(['Price list is old']);
  });

  it('works out a duration from a start and an end', () => {
    expect(readResultBytes(fixtureBytes('output-3.2.xml')).store.elapsed(0)).toBe(102_000);
  });

  it('does not apply a suite teardown again in what Rebot wrote', () => {
    expect(countTests(readText(TEXT.replace('generator="Robot', 'generator="Rebot')).store).failed).toBe(2);
  });

  it('reads a bare suite whose members are in any order', () => {
    const json =
      '{"tests":[{"body":[{"body":[{"message":"hi","type":"MESSAGE"}],"type":"WHILE"}],"name":"T","status":"PASS"}],"name":"S"}';
    expect(linesOf(readText(json).store)).toEqual(['S PASS', ' T PASS', '  WHILE FAIL', '   INFO: hi']);
  });

  it('gives the runs of a step one node', () => {
    const { store } = readResultBytes(XML);
    expect(store.nodes.filter((node) => node.name === 'Append To List')).toHaveLength(1);
  });

  it('reads comments, CDATA and references, and says what it skips', () => {
    const { store, notices } = readText(
      inTest("<new><kw/></new><msg level = 'WARN' >a<!-- > --><![CDATA[<&>]]>&#x1F600;&#33;</msg >"),
    );
    expect([linesOf(store)[2], notices]).toEqual(['  WARN: a<&>😀!', ['Unknown <new> elements were left out.']]);
  });
});

describe('forms of one file', () => {
  const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le');
  it.each([
    ['a byte-order mark', bytesOf(`\ufeff${TEXT}`)],
    ['CRLF', bytesOf(TEXT.replaceAll('\n', '\r\n'))],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE without a mark', Buffer.from(utf16.subarray(2)).swap16()],
    ['a declared code page', Buffer.from(TEXT.replace('UTF-8', 'ISO-8859-1').replaceAll('☕', '&#9749;'), 'latin1')],
    ['gzip', gzipSync(XML)],
    ['zip', zipSync({ 'a.json': bytesOf('{}'), '__MACOSX/._output.xml': bytesOf('x'), 'results/run.xml': XML })],
  ])('reads it with %s', (_, bytes) => {
    expect(eventsOf(readResultBytes(bytes).store)).toEqual(EVENTS);
  });

  it('reads JSON whose members have been rearranged', () => {
    const reverse = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const json = JSON.stringify({ ...JSON.parse(new TextDecoder().decode(JSON_BYTES)), rpa: true }, reverse);
    const { store } = readText(json);
    expect(linesOf(store)).toEqual(linesOf(readResultBytes(JSON_BYTES).store));
    expect(store.node(0).rpa).toBe(true);
  });

  it('prefers output.xml in an archive, and names the others', () => {
    const { notices } = readResultBytes(zipSync({ 'rerun.xml': fixtureBytes('rerun-7.4.xml'), 'output.xml': XML }));
    expect(notices).toEqual(["'output.xml' was read from the archive, which also holds 'rerun.xml'."]);
  });

  it('reports progress', async () => {
    const progress = [];
    await readResult([XML.subarray(0, 1000), XML.subarray(1000)], { onProgress: (bytes) => progress.push(bytes) });
    expect(progress).toEqual([1000, XML.length]);
  });
});

describe('a truncated file', () => {
  it('gives what it holds, with the open rows failed', () => {
    const { store, notices } = readText(TEXT.slice(0, TEXT.indexOf('<var>${cart}') + 7));
    const cutOff = 'FAIL: The output file ends before this had finished.';
    expect(linesOf(store).slice(3)).toEqual([
      ` Cart ${cutOff}`,
      `  Add items ${cutOff}`,
      `   Create List ${cutOff}`,
      '    INFO: ${cart} = []',
    ]);
    expect(store.elapsed(0)).toBe(132_176 - 101_577);
    expect(notices).toEqual(['The file ends too early, as when a run is killed. Everything before the cut was read.']);
  });

  it.each([
    ['XML', XML],
    ['JSON', JSON_BYTES],
    ['gzip', gzipSync(XML)],
    ['zip', zipSync({ 'output.xml': XML })],
  ])('of %s gives more the later it is cut', (_, bytes) => {
    let rows = 1;
    for (let end = 700; end < bytes.length - 150; end += 97) {
      const { store, notices } = readResultBytes(bytes.subarray(0, end));
      expect([store.isComplete, store.size >= rows, notices.length]).toEqual([true, true, 1]);
      rows = store.size;
    }
    expect(rows).toBeGreaterThan(100);
  });
});

it.each([
  [' \n', 'The file is empty.'],
  ['<robot>', 'The file ends before its first suite begins.'],
  ['<robot/>', 'The file has no suite.'],
  [
    '<!DOCTYPE html><html>',
    'The file is an HTML page. For a log.html or report.html, use the output.xml of the same run.',
  ],
  ['<testsuite/>', 'The file is an xUnit file, which has no keywords. Use the output.xml of the same run.'],
  ['<svg/>', 'The file is XML, but its root element is <svg>, not <robot>.'],
  ['*** Test Cases ***', 'The file is Robot Framework test data, not the result of a run.'],
  ['%PDF-1.7', 'The file is a PDF document.'],
  ['[ ERROR ] No.', 'The file is neither XML nor a JSON object, so not an output.xml or output.json.'],
  ['{"name":"x"}', 'The file is JSON, but not the result of a run: it has no suite.'],
  [
    '{"tests":[{}]}',
    'The file is JSON, but not the result of a run: its suite has no statuses, so it has yet to be run.',
  ],
  ['{"specversion":3}', 'The file is a Libdoc spec file, not the result of a run.'],
  ['{\n"suite":{,}}', 'Invalid JSON on line 2: expected a name.'],
  ['{"tests":[{},]}', 'Invalid JSON on line 1: expected a value.'],
  [
    '<!DOCTYPE robot [<!ENTITY a "b">]>',
    'Invalid XML on line 1: a result file has no document type or entity declarations.',
  ],
  [inTest('<msg>&a;</msg>'), "Invalid XML on line 1: '&a;' is not a known reference."],
  [inTest('\n\n<kw>'), 'Invalid XML on line 3: <kw> is closed by </test>.'],
  [inTest('<kw>'.repeat(6000)), 'Invalid XML on line 1: elements are nested more than 5000 deep.'],
  [inTest('<test/>'), 'A TEST cannot be inside TEST.'],
  [inTest('<status status="OK"/>'), "'OK' is not a status."],
  [inTest('<msg time="soon"/>'), "'soon' is not a timestamp."],
  [Buffer.from(inTest('<msg>ä</msg>'), 'latin1'), 'The file is not valid UTF-8. Save it as UTF-8.'],
  [zipSync({ 'log.html': bytesOf('x') }), 'The zip archive holds no XML or JSON file.'],
  [
    zipSync({ 'output.xml': bytesOf('<robot/>') }),
    "'output.xml' in the archive cannot be read. The file has no suite.",
  ],
  [gzipSync(XML).fill(255, 10, 40), 'The gzip data cannot be unpacked: invalid block type.'],
])('names the cause of refusal %#', (content, message) => {
  expect(() => readResultBytes(typeof content === 'string' ? bytesOf(content) : content)).toThrow(
    new ResultFileError(message),
  );
});
