import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keywordNameOf } from '../../engine/keywords/found-keywords';
import { signaturesIn, sourcesOf } from './fixtures/outlines';
import { Outliner } from './outliner';

test('a parser is loaded only for the kinds of file in the project', async () => {
  const sources = sourcesOf({ 'a.py': 'def one(): pass', 'b.ts': 'export function two() {}' });
  const outliner = new Outliner();
  await outliner.prepare(['suite.robot', 'b.ts']);
  expect(['a.py', 'b.ts', 'suite.robot'].map((path) => outliner.lacksParserFor(path))).toEqual([true, false, false]);
  expect(outliner.library('/project/a.py', sources)).toBeUndefined();
  expect(signaturesIn(outliner.library('/project/b.ts', sources))).toEqual(['Two()']);
  await outliner.prepare(['a.py']);
  expect(signaturesIn(outliner.library('a', sources))).toEqual(['One()']);
  expect(signaturesIn(outliner.library('a', sourcesOf({ 'a.py': 'def edited(): pass' })))).toEqual(['Edited()']);
});

test.each([
  ['add_to_cart', 'Add To Cart'],
  ['addToCart', 'Add To Cart'],
  ['readXMLFile2', 'Read XML File 2'],
  ['get_URL', 'Get URL'],
  ['keep_camelCase', 'Keep CamelCase'],
  ['lisää', 'Lisää'],
])('%s is the keyword %s', (identifier, name) => {
  expect(keywordNameOf(identifier)).toBe(name);
});

test('source that is half written still has an outline', async () => {
  const samples = {
    'a.py': `from robot.api.deco import keyword\nclass a(B):\n  """Doc"""\n  @keyword('x \${y}', tags=['t'], types={'y': int})\n  def f(self, y: 'list[int]' = (1,), /, *z): pass\n`,
    'a.ts': `import { keyword } from 'robopad';\ntype T = T[] | 1;\nexport const k = keyword({ name: 'K', args: ['a: int'] });\n/** @param {number} b */\nexport function f(a: T, { b = -1 } = {}) {}`,
  };
  const outliner = new Outliner();
  await outliner.prepare(Object.keys(samples));
  fc.assert(
    fc.property(fc.constantFrom(...Object.entries(samples)), fc.nat(200), fc.nat(20), ([name, text], at, length) => {
      const sources = sourcesOf({ [name]: text.slice(0, at) + text.slice(at + length) });
      expect(outliner.library(`/project/${name}`, sources)?.name).toBe('a');
      expect(outliner.variables(`/project/${name}`, sources)?.variables).toBeInstanceOf(Array);
    }),
    { seed: 6, numRuns: 600 },
  );
});

const times = (count, text, separator) => Array(count).fill(text).join(separator);
const chain = Array.from({ length: 14 }, (_, level) => `  a${level + 1} = C${times(9, `.a${level}`, '')}`).join('\n');

test.each([
  ['a.py', `T = ${times(9, 'T', ' | ')}\ndef f(x: T): pass`],
  ['a.py', `class C:\n  a0 = C\n${chain}\ndef f(x: C.a14): pass`],
  ['a.ts', `type T = [${times(2000, 'T', ', ')}];\nexport function f(x: T) {}`],
])('names that multiply as they are followed still give an outline: %s %#', async (name, text) => {
  const outliner = new Outliner();
  await outliner.prepare([name]);
  const { keywords } = outliner.library(`/project/${name}`, sourcesOf({ [name]: text }));
  expect(keywords).toMatchObject([{ name: 'F', args: { parameters: [{ name: 'x' }] } }]);
});
