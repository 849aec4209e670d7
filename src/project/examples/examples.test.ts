import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { postXml } from '../../cli/host/post-xml';
import { createLanguageService } from '../../language/service';
import { STANDARD_LIBRARIES } from '../../libraries/catalog';
import { runRequest } from '../../testing/run-request';
import { toRunPath } from '../project';
import { toRunRequest } from '../running/run-request';
import { EXAMPLES } from './examples';
import { searchExamples } from './search';

/** The number of tests that pass, and then each other outcome and each warning. */
const EXPECTED = {
  'suite-anatomy': [3],
  failures: [1, 'FAIL Multiline strings are different:', 'FAIL Several failures occurred:', 'FAIL No sugar.'],
  skipping: [
    1,
    'SKIP The terrace is closed.',
    "SKIP Test skipped using 'robot:skip' tag.",
    "SKIP Failed test skipped using 'flaky' tag.",
  ],
  logging: [3, "WARN Also listed among the run's errors"],
  fixtures: [3],
  tags: [3],
  templates: [5],
  timeouts: [1, 'FAIL Test timeout 200 milliseconds exceeded.'],
  tasks: [1],
  languages: [2],
  mistakes: [
    0,
    "FAIL No keyword with name 'Log Hello' found. Did you try using keyword 'BuiltIn.Log' and forgot to use enough whitespace between keyword and arguments?",
    "FAIL No keyword with name 'Should Be Equl' found. Did you mean:",
    "FAIL Variable '${DRINKK}' not found. Did you mean:",
    "FAIL No keyword with name 'Convert To Upper Case' found.",
    'FAIL FOR loop must have closing END.',
  ],
  variables: [4],
  scopes: [3],
  types: [3],
  secrets: [2],
  expressions: [4],
  'variable-files': [3],
  arguments: [3],
  bdd: [2],
  resources: [2],
  if: [2],
  for: [6],
  while: [2, 'FAIL Nobody came.'],
  try: [2],
  group: [1],
  builtin: [3],
  collections: [2],
  string: [3],
  datetime: [3],
  'operating-system': [3],
  xml: [2],
  dialogs: [1],
  crypto: [2],
  remote: [2],
  'python-library': [2],
  'python-dynamic': [1],
  'javascript-library': [2],
  'typescript-library': [2],
  listener: [1, 'SKIP Known issue: The frother is broken.'],
  modifier: [2],
};

const ANSWERS = { text: 'Grace', choice: 'latte', verdict: true, pause: true };

async function runExample(id, project) {
  if (id !== 'remote') return runRequest(toRunRequest(project), { ask: async ({ kind }) => ANSWERS[kind] });
  const script = fileURLToPath(new URL('gallery/remote/server.py', import.meta.url));
  const server = spawn('python3', [script, 'http://localhost', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => server.kill());
  const [address] = await once(server.stdout, 'data');
  return runRequest(toRunRequest(project, ['--variable', `SERVER:${String(address).trim()}`]), { postXml });
}

describe.each(EXAMPLES)('$id', ({ id, project }) => {
  it('has its expected outcome', async () => {
    const { store, problem } = await runExample(id, project);
    const others = store.tests.filter((row) => store.status(row) !== 'PASS');
    expect(problem).toBeUndefined();
    expect([
      store.tests.length - others.length,
      ...others.map((row) => `${store.status(row)} ${store.text(row).split('\n')[0]}`),
      ...store.errors.map(({ level, text }) => `${level} ${text}`),
    ]).toEqual(EXPECTED[id]);
  });

  it('has diagnostics only if they are its point', async () => {
    const service = await createLanguageService({ ...toRunRequest(project).options, workingDirectory: '/project' });
    for (const [path, text] of project.files) service.setFile(toRunPath(path), text);
    await service.prepare();
    const found = [...project.files.keys()].flatMap((path) => service.diagnostics(toRunPath(path)));
    if (id === 'mistakes') expect(found.map(({ fixes }) => fixes.length > 0)).toEqual(Array(5).fill(true));
    else expect(found.map(({ range, message }) => `${range.start.line}: ${message}`)).toEqual([]);
    expect(project.files.has(project.openFile)).toBe(true);
  });
});

it('lists every folder of the gallery', () => {
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(readdirSync(new URL('gallery', import.meta.url)).sort());
});

it('has an example of every standard library', () => {
  expect(EXAMPLES.map(({ title }) => title)).toEqual(expect.arrayContaining([...STANDARD_LIBRARIES.keys()]));
});

it('finds titles first, then descriptions, then code', () => {
  const search = (query) => searchExamples(EXAMPLES, query).map(({ example, excerpt }) => [example.id, excerpt]);
  expect(search('  ')).toHaveLength(EXAMPLES.length);
  expect(search('TEARDOWN')[0]).toEqual(['fixtures', undefined]);
  expect(search('gherkin')).toEqual([['bdd', undefined]]);
  expect(search('sort list')).toEqual([['collections', 'Sort List    ${guests}']]);
  expect(search('zzz')).toEqual([]);
});
