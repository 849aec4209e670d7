import { expect, test } from 'vitest';
import { createLanguageService } from '../service';

const SUITE = '/project/suite.robot';

async function open(setting: string, body: string, files: Record<string, string>) {
  const service = await createLanguageService({ workingDirectory: '/project' });
  const texts = {
    'suite.robot': `*** Settings ***\n${setting}\n*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}`,
    ...files,
  };
  for (const [name, text] of Object.entries(texts)) service.setFile(`/project/${name}`, text);
  await service.prepare();
  const problems = () => service.diagnostics(SUITE).map(({ message }) => message.split('\n')[0]);
  const offered = (owner) =>
    service
      .completions(SUITE, { line: 5, column: 6 })
      .filter(({ detail }) => detail === owner)
      .map(({ label }) => label);
  return { service, problems, offered };
}

const PYTHON = 'def add_item(count: int):\n    """Adds some."""\n';
const TYPESCRIPT = '/** Adds some. */ export function addItem(count: bigint) {}';

test.each([
  ['shop.py', 'shop', 'shop.py', PYTHON],
  ['shop', 'shop', 'shop.py', PYTHON],
  ['lib/shop/', 'shop', 'lib/shop/__init__.py', PYTHON],
  ['lib.shop.Till', 'lib.shop.Till', 'lib/shop.py', 'class Till:\n  def add_item(self, count: int): "Adds some."'],
  ['shop.ts', 'shop', 'shop.ts', TYPESCRIPT],
])('the keywords of %s are completed, documented and checked', async (name, owner, path, text) => {
  const { service, problems, offered } = await open(
    `Library    ${name}`,
    'Add Item    1\nAdd Item    many\nAdd Item\nPay',
    { [path]: text },
  );
  expect(offered(owner)).toEqual(['Add Item']);
  expect(service.hover(SUITE, { line: 5, column: 6 }).html).toBe('<p>Adds some.</p>');
  expect(service.definitions(SUITE, { line: 5, column: 6 })).toMatchObject([{ path: `/project/${path}` }]);
  expect(problems()).toEqual([
    "ValueError: Argument 'count' got value 'many' that cannot be converted to integer.",
    `Keyword '${owner}.Add Item' expected 1 argument, got 0.`,
    "No keyword with name 'Pay' found.",
  ]);
});

test('an edit to a base class is seen', async () => {
  const { service, problems } = await open('Library    Shop.py', 'Pay', {
    'Shop.py': 'from base import Base\nclass Shop(Base): pass',
    'base.py': 'class Base: pass',
  });
  expect(problems()).toEqual(["No keyword with name 'Pay' found."]);
  service.setFile('/project/base.py', 'class Base:\n  def pay(self): pass');
  expect(problems()).toEqual([]);
});

test('what only a run can tell raises no alarm', async () => {
  const { problems } = await open(
    'Library    shop.py',
    'Given Shorten    a\nshop.Shorten\nSet Day    tomorrow\nLengthen',
    {
      'shop.py':
        'from textwrap import shorten\nfrom datetime import date\nROBOT_LIBRARY_CONVERTERS = {date: parse}\ndef set_day(day: date): pass',
    },
  );
  expect(problems()).toEqual(["No keyword with name 'Lengthen' found."]);
});

test.each([
  ['env.py', 'HOST = "a"'],
  ['env.ts', 'export const HOST = "a";'],
])('the variables of %s are known', async (name, text) => {
  const { problems } = await open(`Variables    ${name}`, 'Log Many    ${HOST}    ${USER}', { [name]: text });
  expect(problems()).toEqual(["Variable '${USER}' not found."]);
});

test('the last run adds keywords only where the source leaves room', async () => {
  const { service, offered, problems } = await open('', '', {
    'Lights.py': 'class Lights:\n  def get_keyword_names(self): pass\n  def run_keyword(self, name, args): pass',
    'shop.py': PYTHON,
  });
  service.setFile(
    SUITE,
    '*** Settings ***\nLibrary    Lights.py\n*** Test Cases ***\nTest\n    Dim\n*** Settings ***\nLibrary    shop.py\nLibrary    wheel',
  );
  const learnt = (name, keyword) => ({
    name,
    keywords: [
      { name: keyword, parameters: [{ name: 'to', kind: 'POSITIONAL_OR_NAMED', type: 'int' }], doc: '', tags: [] },
    ],
  });
  expect([offered('Lights'), problems()]).toEqual([[], []]);
  service.learn([learnt('Lights', 'Dim'), learnt('shop', 'Deleted'), learnt('wheel', 'Spin')]);
  expect(['Lights', 'shop', 'wheel'].map(offered)).toEqual([['Dim'], ['Add Item'], ['Spin']]);
  expect(problems()).toEqual(["Keyword 'Lights.Dim' expected 1 argument, got 0."]);
});
