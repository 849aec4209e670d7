import { expect, test } from 'vitest';
import { inTest, open, PATH, section } from '../fixtures/editing';

const SUITE = inTest('Given Open Till    ${TILL}', 'Zzz    ${zzz}');
const [KEYWORD, VARIABLE] = ["No keyword with name 'Zzz' found.", "Variable '${zzz}' not found."];
const NAMED = [
  'suite.resource.keywords.create("Open Till")',
  "suite.resource.variables.create(name='${TILL}', value=[])",
];

const modifier = (...lines: string[]) => ['class Add:\n  def start_suite(self, suite):', ...lines].join('\n    ');

async function problems(text: string, files, options) {
  const { service } = await open(text, files, { workingDirectory: '/project', ...options });
  await service.prepare();
  return service.diagnostics(PATH).map(({ message }) => message.split('\n')[0]);
}

test.each([
  ['', [KEYWORD, VARIABLE]],
  ['if suite.resource.keywords == []: print(suite.resource.imports)', [KEYWORD, VARIABLE]],
  ['suite.resource.keywords.create(name)', [VARIABLE]],
  ['suite.resource.keywords.create("Pay ${sum}")', [VARIABLE]],
  ['suite.resource.keywords += others', [VARIABLE]],
  ['suite.resource.variables.create(f"${{{name}}}", [])', [KEYWORD]],
  ['suite.resource.imports.library("Till")', []],
  ['BuiltIn().import_resource("till.resource")', []],
])('knows what a modifier adds, also with %j', async (line, expected) => {
  const files = { 'Add.py': modifier(...NAMED, line) };
  expect(await problems(SUITE, files, { preRunModifiers: ['Add.py:1'] })).toEqual(expected);
});

test("finds a listener by its module's name, and one in TypeScript", async () => {
  const files = { 'lib/tools.py': modifier(...NAMED), 'add.ts': 'data.resource.keywords = [];' };
  expect(await problems(SUITE, files, { listeners: ['tools.Add;1'], searchPath: ['/project/lib'] })).toEqual([
    KEYWORD,
    VARIABLE,
  ]);
  expect(await problems(SUITE, files, { listeners: ['add.ts'] })).toEqual([VARIABLE]);
});

test('a modifier that the run does not use, or that is missing, hides nothing', async () => {
  const files = { 'Add.py': modifier('suite.resource.imports.library("Till")') };
  expect(await problems(inTest('Zzz    ${zzz}'), files, { preRunModifiers: ['Gone.py'] })).toEqual([KEYWORD, VARIABLE]);
});

test('a library that imports others may bring any keyword', async () => {
  const files = { 'till.py': 'def load(name):\n  BuiltIn().import_library(name)' };
  expect(await problems(section('Settings', 'Library    till.py') + inTest('Load    a', 'Zzz'), files)).toEqual([]);
});

test('only a BDD prefix, of any length, may come before a keyword that code adds', async () => {
  const text = `Language: French\n${inTest('Étant donné que Open Till', 'Never Open Till')}`;
  expect(await problems(text, { 'Add.py': modifier(...NAMED) }, { preRunModifiers: ['Add.py'] })).toEqual([
    "No keyword with name 'Never Open Till' found.",
  ]);
});
