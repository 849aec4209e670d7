import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { runSuite } from '../../testing/run-suite';
import { runWithLibrary, verdictsOf } from './fixtures/run-python';

const suite = (settings: string, tests: string): string =>
  `*** Settings ***\n${settings}\n*** Test Cases ***\n${tests}`;
const firstLine = (text: string): string => text.replace(/^.*on line \d+: /, '').split('\n')[0] ?? '';

test('modules, classes and packages are found by path and by name', async () => {
  const files = {
    'Till.py':
      'class Till:\n  def __init__(self, base: int = 0): self.base = base\n  def total(self): return self.base + 1',
    'marked.py':
      'from robot.api.deco import *\n@library\nclass Other:\n  @keyword\n  def shown(self): pass\n  def hidden(self): pass',
    'src/shop/__init__.py': 'from .cart import count',
    'src/shop/cart.py': 'def count(): return 3\nclass Cart:\n  def weigh(self): return 2.5',
  };
  const settings = ['Till.py    base=4', 'marked.py', 'shop', 'shop.cart.Cart'].map((name) => `Library    ${name}\n`);
  const body = 'T\n    ${a} =    Total\n    ${b} =    shop.Count\n    ${c} =    Weigh\n    Shown\n    Hidden';
  const { tests, errors } = await runSuite(suite(settings.join(''), body), {
    files,
    userCode: true,
    options: { pythonPath: ['src'] },
  });
  expect(errors).toEqual([]);
  expect(tests[0]?.log.filter((line) => line.includes('INFO'))).toEqual([
    '  INFO: ${a} = 5',
    '  INFO: ${b} = 3',
    '  INFO: ${c} = 2.5',
  ]);
  expect(tests[0]?.message).toBe("No keyword with name 'Hidden' found.");
});

test.each([
  ['TEST', ['1', '1', '1']],
  ['suite', ['1', '2', '1']],
  ['GLOBAL', ['1', '2', '3']],
])('an instance lasts for its scope: %s', async (scope, counts) => {
  const counting = (...names: string[]): string =>
    suite('Library    ../Clicks.py', names.map((name) => `${name}\n    Click\n`).join(''));
  const source = `class Clicks:\n  ROBOT_LIBRARY_SCOPE = '${scope}'\n  n = 0\n  def click(self):\n    self.n += 1\n    print(self.n)`;
  const files = { 'Clicks.py': source, 'tests/a.robot': counting('A', 'B'), 'tests/b.robot': counting('C') };
  const { tests } = await runSuite('', { files, paths: ['tests'], userCode: true });
  expect(tests.map(({ log }) => log[1]?.replace('  INFO: ', ''))).toEqual(counts);
});

test('a failed import names its cause', async () => {
  const files = {
    'broken.py': 'def f(:\n',
    'Needy.py': 'class Needy:\n  def __init__(self): raise OSError("no till")',
    'internal.py': 'from robot.running.context import EXECUTION_CONTEXTS',
    'browser.py': 'import js',
    'empty.py': '',
  };
  const settings = Object.keys(files).map((name) => `Library    ${name}\n`);
  const { errors } = await runSuite(suite(settings.join(''), 'T\n    No Operation'), { files, userCode: true });
  expect(errors.map(firstLine)).toEqual([
    "Importing library '/project/broken.py' failed: SyntaxError: invalid syntax (broken.py, line 1)",
    "Initializing library 'Needy' with no arguments failed: OSError: no till",
    expect.stringMatching(/ModuleNotFoundError: 'robot\.running\S*' is not supported by Robopad/),
    "Importing library '/project/browser.py' failed: ModuleNotFoundError: No module named 'js'",
    "WARN: Imported library '/project/empty.py' contains no keywords.",
  ]);
  expect(errors[0]).toContain('File "/project/broken.py", line 1');
});

test('a pure-Python wheel is importable, and another kind says why it is not', async () => {
  const wheel = zipSync({
    'greeter/__init__.py': strToU8('def greet(name): return f"Hi {name}"'),
    'greeter-1.2.dist-info/METADATA': strToU8('Name: greeter\nVersion: 1.2\n'),
  });
  const files = { 'wheels/greeter-1.2-py3-none-any.whl': wheel, 'fast-2.0-cp314-cp314-win_amd64.whl': wheel };
  const expected = {
    '${text} =    Greet    Ann\nShould Be Equal    ${text}    Hi Ann': 'PASS',
    'Should Be True    greeter.greet(1) == "Hi 1"': 'PASS',
    'Version Should Be    1.2': 'PASS',
    'Use Fast':
      "ModuleNotFoundError: 'fast-2.0-cp314-cp314-win_amd64.whl' has compiled code. Robopad can import only pure-Python wheels, whose names end with '-none-any.whl'.",
  };
  const source =
    'import importlib.metadata\ndef version_should_be(v): assert importlib.metadata.version("greeter") == v\ndef use_fast(): import fast';
  expect(await verdictsOf(source, Object.keys(expected), { files, imports: ['greeter'] })).toEqual(expected);
});

test('a dynamic library is asked for tags before documentation, and gets named arguments', async () => {
  const source = `
class lib:
    asked = []
    def get_keyword_names(self): return ['order_drink']
    def get_keyword_arguments(self, name): return ['drink', ('cups', 1), '*', 'hot=no']
    def get_keyword_types(self, name): return {'hot': 'boolean'}
    def get_keyword_tags(self, name): self.asked.append('tags')
    async def getKeywordDocumentation(self, name): self.asked.append('doc')
    def run_keyword(self, name, args, named): print(self.asked, name, args, named)
`;
  const { log } = await runWithLibrary(source, 'Order Drink    tea    2    hot=yes');
  expect(log[1]).toBe("  INFO: ['tags', 'doc'] order_drink ('tea', 2) {'hot': True}");
});

test('a hybrid library serves its keywords from __getattr__', async () => {
  const source = `
class lib:
    def get_keyword_names(self): return ['double']
    def unlisted(self): pass
    def __getattr__(self, name):
        if name != 'double': raise AttributeError(name)
        return lambda number=0: print(number * 2)
`;
  const { log, message } = await runWithLibrary(source, 'Double    21\nUnlisted');
  expect([log[1], message]).toEqual(['  INFO: 42', "No keyword with name 'Unlisted' found."]);
});

test('variable files give attributes, prefixed collections and the result of a function', async () => {
  const files = {
    'plain.py': 'PORT = 80\n_HIDDEN = 1\nLIST__SIZES = (1, 2)\nDICT__USER = {"name": "Ann"}',
    'staged.py': 'def get_variables(stage, count: int = 1): return {"HOSTS": [stage] * count}',
    'wrong.py': 'LIST__X = 1',
  };
  const settings = 'Variables    plain.py\nVariables    staged.py    qa    count=2\nVariables    wrong.py';
  const body = 'T\n    Log    ${PORT + 1} ${SIZES} ${USER.name} ${HOSTS}\n    Variable Should Not Exist    ${_HIDDEN}';
  const { tests, errors } = await runSuite(suite(settings, body), { files, userCode: true });
  expect([tests[0]?.status, tests[0]?.log[1]]).toEqual(['PASS', "  INFO: 81 [1, 2] Ann ['qa', 'qa']"]);
  expect(errors.map(firstLine)).toEqual([
    "Processing variable file '/project/wrong.py' failed: Invalid variable 'LIST__X': Expected a list-like value, got integer.",
  ]);
});

test('an extension may be in upper case', async () => {
  const files = { 'Lib.PY': 'def hello(name): print(name)', 'vars.PY': 'NAME = "Ann"' };
  const text = suite('Library    Lib.PY\nVariables    vars.PY', 'T\n    Lib.Hello    ${NAME}');
  const { tests, errors } = await runSuite(text, { files, userCode: true });
  expect([errors, tests[0]?.log[1]]).toEqual([[], '  INFO: Ann']);
});

test('nothing is left of a run in the next', async () => {
  const source = 'import json\ndef count():\n  json.runs = getattr(json, "runs", 0) + 1\n  print(json.runs)';
  for (const _ of [1, 2]) expect((await runWithLibrary(source, 'Count')).log[1]).toBe('  INFO: 1');
});
