import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { DataError, fail, keyword, log, parse, readResult, run, runKeyword, skip, visit, writeResult } from '.';

const home = mkdtempSync(join(tmpdir(), 'robopad-api-'));
afterAll(() => rmSync(home, { recursive: true }));

let count = 0;
function suite(tests, settings = '') {
  const path = join(home, `suite${count++}.robot`);
  writeFileSync(path, `*** Settings ***\n${settings}\n*** Test Cases ***\n${tests}`);
  return path;
}

function verdicts(result) {
  const found = [];
  visit(result, { test: ({ name, status, message }) => found.push(`${name} ${status} ${message}`.trim()) });
  return found;
}

test('parse gives a tree with problems, in any language', () => {
  const { sections, problems } = parse('*** Testit ***\nYksi\n    Log    1\n*** Wrong ***', { languages: ['fi'] });
  expect(sections[0].body[0].body[0]).toMatchObject({ kind: 'call', name: { text: 'Log', line: 3, column: 4 } });
  expect(problems.map(({ token }) => token.line)).toEqual([4]);
});

describe('run', () => {
  test('takes options, and writes only the files that they ask for', async () => {
    const path = suite('One    Log    ${WHO}\nTwo    Fail    No');
    const result = await run(['-d', join(home, 'out'), '--xunit', 'x.xml', '-v', 'WHO:tea', path]);
    expect(verdicts(result)).toEqual(['One PASS', 'Two FAIL No']);
    expect(result.suite.body[0].body[0].body).toMatchObject([{ type: 'MESSAGE', level: 'INFO', text: 'tea' }]);
    expect(['x.xml', 'output.xml'].map((name) => existsSync(join(home, 'out', name)))).toEqual([true, false]);
  });

  test.each([[['--wrong']], [[]], [[join(home, 'missing.robot')]], ['suite.robot']])('refuses %j', async (words) => {
    await expect(run(words)).rejects.toThrow(DataError);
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

  test('are written as xUnit, and an unknown format or file is refused', async () => {
    const result = await run([suite('One    Fail    No')]);
    await writeResult(result, join(home, 'x.xml'), 'xunit');
    expect(readFileSync(join(home, 'x.xml'), 'utf8')).toContain('<failure message="No"');
    await expect(writeResult(result, join(home, 'x.pdf'), 'pdf')).rejects.toThrow("Unknown format 'pdf'");
    await expect(readResult(join(home, 'none.xml'))).rejects.toThrow('No such file or directory');
  });
});
