import { describe, expect, test } from 'vitest';
import { documentIn, fixture } from '../fixtures/libraries';
import { signatureText, typeText } from '../signatures';

const signatures = ({ keywords }) => keywords.map((keyword) => `${keyword.name}(${signatureText(keyword)})`);

describe('a Python library', { timeout: 120_000 }, () => {
  test('gives its settings, signatures and own types', async () => {
    const library = await documentIn({ 'Teapot.py': fixture('Teapot.py') }, 'Teapot.py');
    expect(library).toMatchObject({
      name: 'Teapot',
      version: '1.2',
      scope: 'SUITE',
      source: '/project/Teapot.py',
      line: 33,
    });
    expect(library.inits).toMatchObject([{ doc: 'Fills the pot.', args: [{ name: 'litres', default: '1.5' }] }]);
    expect(signatures(library)).toEqual([
      "Brew(leaf: Leaf, heat: Heat = HOT, *, timer: Literal['on', 3] | None = None)",
      'Pour ${count} cups(order: Order, price: Price, greeting: str = Hi \\ \\${name}\\n)',
      'Rinse()',
    ]);
    const [brew, pour, rinse] = library.keywords;
    expect([typeText(brew.returnType), pour.deprecated, pour.tags, rinse.private]).toEqual([
      'list[str]',
      true,
      ['serving'],
      true,
    ]);
    expect(library.types.filter(({ kind }) => kind !== 'Standard')).toEqual([
      {
        kind: 'Enum',
        name: 'Heat',
        doc: '',
        accepts: ['string', 'integer'],
        members: [
          { name: 'WARM', value: '60' },
          { name: 'HOT', value: '95' },
        ],
      },
      expect.objectContaining({ name: 'Leaf', doc: 'What goes in the pot.' }),
      expect.objectContaining({
        items: [
          { key: 'cups', type: 'int', required: true },
          { key: 'note', type: 'str', required: false },
        ],
      }),
      { kind: 'Custom', name: 'Price', doc: 'Euros, as in ``2.50``.', accepts: ['string', 'integer'] },
    ]);
    expect(library.types.flatMap(({ kind, name }) => (kind === 'Standard' ? [name] : []))).toEqual([
      'float',
      'list',
      'Literal',
      'None',
      'string',
    ]);
  });

  test('is found by name, takes arguments, and is told that nothing is running', async () => {
    await expect(documentIn({ 'lib/Teapot.py': fixture('Teapot.py') }, 'Teapot::10')).rejects.toThrow(
      'ValueError: Too much.',
    );
  });

  test('may be dynamic, and what it imports from the API is no keyword', async () => {
    const dynamic = `
class Dyn:
    ROBOT_LIBRARY_DOC_FORMAT = 'reST'
    def __init__(self, *names): self.names = names
    def get_keyword_names(self): return self.names
    def run_keyword(self, name, args): pass
    def get_keyword_documentation(self, name): return 'About ' + name
`;
    expect(await documentIn({ 'Dyn.py': dynamic }, 'Dyn.py::go')).toMatchObject({
      doc: 'About __intro__',
      format: 'REST',
      inits: [{ doc: 'About __init__' }],
      keywords: [{ name: 'Go', doc: 'About go' }],
    });
    const module = 'from robot.api.deco import keyword, library, not_keyword\ndef go(): pass';
    expect(signatures(await documentIn({ 'pack/__init__.py': module }, 'pack'))).toEqual(['Go()']);
  });
});

test('a TypeScript library gives what its comments say as sections', async () => {
  const source = `/** Sums. */
export default class {
  static version = '2';
  static docFormat = 'markdown';
  /**
   * Adds.
   * @param a - The first.
   * @throws {RangeError} When too big.
   */
  add(a: number, b = 1) {}
}`;
  const library = await documentIn({ 'sums.ts': source }, 'sums.ts');
  expect(library).toMatchObject({ name: 'sums', doc: 'Sums.', version: '2', format: 'MARKDOWN', scope: 'TEST' });
  expect(library.keywords[0].doc).toBe('Adds.\n\nArgs:\n    a: The first.\n\nRaises:\n    RangeError: When too big.');
});

test('a standard library is documented with its examples and import arguments', async () => {
  const { inits, keywords, version } = await documentIn({}, 'XML');
  expect([version, inits[0].args[0].name]).toEqual(['7.4.2', 'use_lxml']);
  expect(keywords.find(({ name }) => name === 'Parse Xml').example).toContain('Parse Xml');
});

const KEYWORDS = `*** Settings ***
Documentation    Line\\nbreak in \${CURDIR}.
Keyword Tags    shop    old
*** Keywords ***
pay \${sum} now
    [Arguments]    \${to}=a\\tb    @{}    \${tip: int}=0
    [Documentation]    Pays.
    ...    Tags: -old, cash
    No Operation
Bad
    [Arguments]    x
    No Operation
`;

test('a resource file keeps its texts as written, and shows why a keyword is invalid', async () => {
  const problems = [];
  const library = await documentIn({ 'lib/shop.resource': KEYWORDS }, 'shop.resource', problems);
  expect(library).toMatchObject({ name: 'shop', type: 'RESOURCE', doc: 'Line\nbreak in ${CURDIR}.' });
  expect(signatures(library)).toEqual(['Bad()', 'pay ${sum} now(to=a\\tb, *, tip: int = 0)']);
  expect(library.keywords).toMatchObject([
    { doc: "*Creating keyword failed:* Invalid argument specification: Invalid argument syntax 'x'." },
    { doc: 'Pays.', tags: ['cash', 'shop'], line: 5 },
  ]);
  expect(problems).toHaveLength(1);
});

test.each([
  ['my_shop.robot', KEYWORDS, 'RESOURCE', 'my_shop'],
  ['my_shop.robot', `${KEYWORDS}*** Tasks ***\nT\n    Bad`, 'SUITE', 'My Shop'],
  ['the_mall/__init__.robot', KEYWORDS, 'SUITE', 'The Mall'],
])('%s is told by its content', async (path, text, type, name) => {
  expect(await documentIn({ [path]: text }, path)).toMatchObject({ type, name, keywords: { length: 2 } });
});

test.each([
  ['Nope', "Importing library 'Nope' failed: ModuleNotFoundError: No module named 'Nope'"],
  ['nope.py', "Library 'nope.py' does not exist."],
  ['nope.resource', "Resource file 'nope.resource' does not exist."],
  ['nope.libspec', "Spec file '/project/nope.libspec' does not exist."],
  ['tests.resource', "Resource file with 'Test Cases' section is invalid."],
  ['String::1', "Library 'String' expected 0 arguments, got 1."],
])('%s is refused', async (source, message) => {
  await expect(documentIn({ 'tests.resource': '*** Test Cases ***\nT\n    Log    1' }, source)).rejects.toThrow(
    message,
  );
});
