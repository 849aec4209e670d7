import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { DataError, fail, keyword, log, readResult, run, runKeyword, skip, visit, writeResult } from '.';

const home = mkdtempSync(join(tmpdir(), 'robopad-api-'));
afterAll(() => rmSync(home, { recursive: true }));

let count = 0;
function suite(tests, settings = '') {
  const path = join(home, `suite${count++}.robot`);
  writeFileSync(path, `*** Settings ***\n${settings}\n*** Test Cases ***\n${tests}`);
  return path;
}

const OUTCOME = { status: 'PASS', message: '', elapsed: 0, body: [] };
const EMPTY_SUITE = { type: 'SUITE', name: 'S', doc: '', metadata: {}, rpa: false, ...OUTCOME };

function verdicts(result) {
  const found = [];
  visit(result, { test: ({ name, status, message }) => found.push(`${name} ${status} ${message}`.trim()) });
  return found;
}

describe('run', () => {
  test('takes options, and writes only the files that they ask for', async () => {
    const path = suite('One    Log    ${WHO}\nTwo    Fail    No');
    const result = await run(['-d', join(home, 'out'), '--xunit', 'x.xml', '-v', 'WHO:tea', path]);
    expect(verdicts(result)).toEqual(['One PASS', 'Two FAIL No']);
    expect(result.suite.body[0].body[0].body).toMatchObject([{ type: 'MESSAGE', level: 'INFO', text: 'tea' }]);
    expect(['x.xml', 'output.xml'].map((name) => existsSync(join(home, 'out', name)))).toEqual([true, false]);
  });

  test.each([[['--wrong']], [[]], [[join(home, 'missing.robot')]]])('refuses %j', async (args) => {
    await expect(run(args)).rejects.toThrow(DataError);
  });

  test('refuses arguments of the wrong type', async () => {
    await expect(run('suite.robot')).rejects.toThrow('as an array of strings');
    await expect(run(['--maxerrorlines', 20])).rejects.toThrow('as an array of strings');
    await expect(run(['a.robot'], { libraries: { Cart: 'cart.ts' } })).rejects.toThrow("Library 'Cart' must be");
  });

  test('sends events in which an end has its node, as that has become', async () => {
    const events = [];
    const path = suite('One\n    Set Tags    new\n    Log    Careful    WARN');
    const { suite: root } = await run([path], { onEvent: (event) => events.push(event) });
    const { body: _body, type, name, doc, tags, source, line, ...outcome } = root.body[0];
    expect(events[0]).toMatchObject({ kind: 'start', node: { type: 'SUITE' }, testCount: 1 });
    expect(events[1]).toMatchObject({ kind: 'start', node: { tags: [] }, startTime: outcome.startTime });
    expect(events.at(-2)).toEqual({ kind: 'end', node: { type, name, doc, tags, source, line }, ...outcome });
    expect(tags).toEqual(['new']);
    expect(events.filter(({ text }) => text === 'Careful').map(({ kind }) => kind)).toEqual(['message', 'error']);
  });

  test('gives times that Date reads, and durations in milliseconds', async () => {
    const before = Date.now();
    const [slept] = (await run([suite('One    Sleep    20 ms')])).suite.body;
    expect(slept.startTime).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}$/);
    expect(new Date(slept.startTime).getTime() / 1e6).toBeCloseTo(before / 1e6, 0);
    await writeResult({ suite: { ...EMPTY_SUITE, elapsed: 1500.25 }, errors: [] }, join(home, 'timed.xml'));
    expect(readFileSync(join(home, 'timed.xml'), 'utf8')).toContain('elapsed="1.500250"');
  });

  test('stops on a signal, with teardowns', async () => {
    const stop = new AbortController();
    const result = await run([suite('Slow\n    Sleep    1 hour\n    [Teardown]    Log    Done')], {
      signal: stop.signal,
      onEvent: ({ node }) => node?.name === 'Sleep' && setImmediate(() => stop.abort()),
    });
    expect(verdicts(result)).toEqual(['Slow FAIL Execution terminated by signal']);
    expect(result.suite.body[0].body[1]).toMatchObject({ type: 'TEARDOWN', status: 'PASS' });
  });

  test("is rejected with the listener's own error", async () => {
    const error = new Error('Broken listener');
    const onEvent = ({ kind }) => {
      if (kind === 'message') throw error;
    };
    await expect(run([suite('One    Run Keyword And Ignore Error    Log    1')], { onEvent })).rejects.toBe(error);
  });
});

describe('declared libraries', () => {
  test('may be declarations, functions or a class', async () => {
    class Counter {
      count = 0;
      tick() {
        return ++this.count;
      }
    }
    const libraries = {
      Sums: [keyword({ name: 'Add', args: ['a: int', 'b: int = 1'], run: ({ a, b }) => fail(`${a + b}`) })],
      Plain: { giveUp: (why) => skip(why), relay: () => runKeyword('Fail', ['Relayed']) },
      Counter,
    };
    const tick = '    Tick\n    ${n} =    Tick\n    Set Test Message    ${n}';
    const tests = `A    Add    2\nB    Give Up    Late\nC    Relay\nD\n${tick}\nE\n${tick}`;
    const result = await run([suite(tests, 'Library    Sums\nLibrary    Plain\nLibrary    Counter')], { libraries });
    expect(verdicts(result)).toEqual(['A FAIL 3', 'B SKIP Late', 'C FAIL Relayed', 'D PASS 2', 'E PASS 2']);
  });

  test('log to their own run when several go on at once', async () => {
    const say = async (text) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      log(text);
    };
    const runs = ['a', 'b'].map((text) =>
      run([suite(`T    Say    ${text}`, 'Library    L')], { libraries: { L: { say } } }),
    );
    const logged = (await Promise.all(runs)).map((result) => result.suite.body[0].body[0].body.map(({ text }) => text));
    expect(logged).toEqual([['a'], ['b']]);
    expect(() => log('outside')).toThrow('only by a keyword');
  });
});

describe('results', () => {
  const tests = 'One\n    FOR    ${i}    IN    a\n        Log    ${i}    WARN\n    END';

  test('are visited in order, and false skips what is inside', async () => {
    const result = await run([suite(tests, 'Suite Setup    Log    Hidden')]);
    const seen = [];
    const note = ({ type }, parents) => seen.push(`${parents.length} ${type}`) && type !== 'SETUP';
    visit(result, { suite: note, test: note, keyword: note, control: note, message: note });
    expect(seen).toEqual(['0 SUITE', '1 SETUP', '1 TEST', '2 FOR', '3 ITERATION', '4 KEYWORD', '5 MESSAGE']);
  });

  test.each(['xml', 'json'])('keep their changes in %s, and a teardown failure counts once', async (format) => {
    const result = await run([suite(tests, 'Suite Teardown    Fail    Dirty')]);
    const path = join(home, `output.${format}`);
    await writeResult(result, path);
    const read = await readResult(path);
    expect(verdicts(read)).toEqual(['One FAIL Parent suite teardown failed:\nDirty']);
    expect(read.errors).toMatchObject([{ level: 'WARN', text: 'a' }]);

    visit(read, { test: (test) => Object.assign(test, { status: 'PASS', message: 'Excused' }) });
    await writeResult(read, path);
    const changed = await readResult(path);
    expect([changed.suite.status, ...verdicts(changed)]).toEqual(['PASS', 'One PASS Excused']);
  });

  test.each(['xml', 'json'])('keep every field of every step in %s', async (format) => {
    const result = await run([fileURLToPath(new URL('fixtures/steps.robot', import.meta.url))]);
    const path = join(home, `steps.${format}`);
    await writeResult(JSON.parse(JSON.stringify(result)), path);
    const withoutPlaces = ({ suite: root }) =>
      JSON.parse(JSON.stringify(root, (key, value) => (key === 'source' || key === 'line' ? undefined : value)));
    expect(withoutPlaces(await readResult(path))).toEqual(withoutPlaces(result));
    const [loop] = result.suite.body[0].body;
    expect(loop).toMatchObject({ type: 'FOR', start: '1', body: [{ assign: { '${n}': '1', '${item}': 'tea' } }] });
    expect(result.suite.metadata).toEqual({ Version: '2' });
  });

  test('share no lists between the calls of one step', async () => {
    const result = await run([suite('One\n    FOR    ${i}    IN    a    b\n        Log    ${i}\n    END')]);
    const [first, second] = result.suite.body[0].body[0].body.map(({ body }) => body[0]);
    first.args.push('WARN');
    expect(second.args).toEqual(['${i}']);
  });

  test.each([
    [(test) => (test.status = 'GOOD'), /^result\.suite\.body\[0\]\.status: .*received "GOOD"/],
    [(test) => test.tags.push(1), /^result\.suite\.body\[0\]\.tags\[0\]: .*Expected string/],
    [(test) => (test.startTime = 'noon'), /^result\.suite\.body\[0\]\.startTime: Invalid time/],
    [(test) => test.body.push(EMPTY_SUITE), /^result\.suite\.body\[0\]\.body\[1\]: A TEST cannot hold a SUITE/],
    [({ body: [call] }) => call.body.push(call), /nested more than 5000 levels/],
  ])('that are invalid are refused, and the file stays: %s', async (spoil, message) => {
    const result = await run([suite('One    No Operation')]);
    const path = join(home, 'kept.xml');
    writeFileSync(path, 'earlier');
    spoil(result.suite.body[0]);
    await expect(writeResult(result, path)).rejects.toThrow(message);
    expect(readFileSync(path, 'utf8')).toBe('earlier');
  });

  test('may be as deep as an output may be', async () => {
    let body = [];
    for (let depth = 0; depth < 4990; depth++) body = [{ type: 'GROUP', name: '', ...OUTCOME, body }];
    const deep = { type: 'TEST', name: 'Deep', doc: '', tags: [], ...OUTCOME, body };
    await writeResult({ suite: { ...EMPTY_SUITE, body: [deep] }, errors: [] }, join(home, 'deep.xml'));
    let groups = 0;
    visit(await readResult(join(home, 'deep.xml')), { control: () => ++groups });
    expect(groups).toBe(4990);
  });

  test('are written as xUnit, and an unknown format or file is refused', async () => {
    const result = await run([suite('One    Fail    No')]);
    await writeResult(result, join(home, 'xunit.xml'));
    expect(readFileSync(join(home, 'xunit.xml'), 'utf8')).toContain('<failure message="No"');
    await expect(writeResult(result, join(home, 'x.pdf'), { format: 'pdf' })).rejects.toThrow("Unknown format 'pdf'");
    await expect(writeResult(result, join(home, 'x.xml'), 'json')).rejects.toThrow('its options as an object');
    for (const root of [null, 'output.xml', {}]) expect(() => visit(root, {})).toThrow("'visit' takes a result");
    await expect(readResult(join(home, 'none.xml'))).rejects.toThrow('No such file or directory');
  });
});
