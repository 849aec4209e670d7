import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { suiteNameFromPath } from '../src/engine/building/suite-name';
import { fileKindOf, isRobotData } from '../src/language/file-kinds';
import { runningModel } from '../src/language/fixtures/running-model';
import { formatText } from '../src/language/format';
import { createLanguageService } from '../src/language/service';
import { decodeSource } from '../src/syntax/decode';

interface Case {
  readonly id: string;
  readonly tool: string;
  readonly cwd: string;
  readonly args: readonly string[];
}

interface Expected {
  readonly tests: Record<string, { readonly verdict: readonly string[]; readonly log?: readonly string[] }>;
}

const corpus = resolve(process.env.CORPUS_DIRECTORY ?? '');
const cases: Case[] = JSON.parse(readFileSync(join(corpus, 'cases.json'), 'utf8'));

function filesIn(directory: string): [path: string, text: string][] {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [path, decodeSource(readFileSync(path)).text]);
}

it.each(cases.filter(({ id }) => id.startsWith('workshop/')))(
  'finds no error in the passing tests of $id',
  async ({ id, cwd, args }) => {
    const expected: Expected = JSON.parse(readFileSync(join(corpus, 'expected', `${id}.json`), 'utf8'));
    const service = await createLanguageService({
      variables: args.filter((_, index) => args[index - 1] === '--variable'),
    });
    const files = filesIn(join(corpus, 'suites', cwd));
    for (const [path, text] of files) service.setFile(path, text);
    await service.prepare();
    const alarms: string[] = [];
    let passing = 0;
    for (const [path, text] of files) {
      const errors = service.diagnostics(path).filter(({ severity }) => severity === 'error');
      for (const { name, range } of service
        .outline(path)
        .flatMap(({ children }) => children.filter(({ kind }) => kind === 'test'))) {
        const namesakes = Object.entries(expected.tests).filter(([fullName]) => fullName.endsWith(`.${name}`));
        const [, result] =
          namesakes.find(([fullName]) => fullName.endsWith(`.${suiteNameFromPath(path, 'file')}.${name}`)) ??
          namesakes[0] ??
          [];
        if (result?.verdict[0] !== 'PASS') continue;
        passing++;
        for (const {
          range: { start },
          message,
        } of errors) {
          const called = (text.split(/\r?\n/)[start.line - 1] ?? '').slice(start.column - 1).split(/ {2,}/)[0] ?? '';
          const neverRun = result.log?.some((row) => row.includes(called) && row.endsWith('[NOT RUN]'));
          if (range.start.line <= start.line && start.line <= range.end.line && !neverRun)
            alarms.push(`${path}:${start.line}: ${message}`);
        }
      }
    }
    expect(passing).toBeGreaterThan(0);
    expect(alarms).toEqual([]);
  },
);

it('formats every file once and for all, and leaves what it does unchanged', () => {
  const files = filesIn(join(corpus, 'suites')).filter(([path]) => isRobotData(path));
  const faulty = files.filter(([path, text]) => {
    const kind = fileKindOf(path);
    const formatted = formatText(text, { kind });
    return formatText(formatted, { kind }) !== formatted || runningModel(formatted, kind) !== runningModel(text, kind);
  });
  expect(files.length).toBeGreaterThan(100);
  expect(faulty.map(([path]) => path)).toEqual([]);
});
