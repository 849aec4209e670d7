import { describe, expect, test } from 'vitest';
import { signaturesIn, sourcesOf } from '../fixtures/outlines';
import { createPythonReader } from './reader';

const DECO = 'from robot.api.deco import keyword, library, not_keyword\n';

function outline(text: string, others = {}, name = '/project/Shop.py') {
  return createPythonReader().library(name, sourcesOf({ 'Shop.py': text, ...others }));
}

describe('a module', () => {
  test('gives its public functions with documentation, tags and lines', () => {
    const library = outline(
      '"""Sells."""\n__version__ = "2"\n\nasync def add_item(name):\n    """Adds one.\n\n    Really.\n      Indented.\n\n    Tags: b, a\n    """\ndef _own(): pass\nclass Other: pass',
    );
    expect(library).toMatchObject({ name: 'Shop', doc: 'Sells.', version: '2', scope: 'GLOBAL', partial: false });
    expect(library.keywords).toMatchObject([
      {
        name: 'Add Item',
        doc: 'Adds one.\n\nReally.\n  Indented.',
        tags: ['a', 'b'],
        source: '/project/Shop.py',
        line: 4,
      },
    ]);
  });

  test.each([
    ['a, b=1, /, c="x", *d, e, f=None, **g', 'a, b=1, /, c=x, *d, e, f=None, **g'],
    ['a, /', 'a, /'],
    ['a, b,', 'a, b'],
    ['a, *, b', 'a, *, b'],
    ['a: Optional[int], b: t.Union[int, "str"], c: Ids = LIMIT', 'a: int | None, b: int | str, c: list[int] = 5'],
    ['a: t.Literal["x", 1], b: t.Annotated[float, "m"] = -1.5', "a: Literal['x', 1], b: float = -1.5"],
    ['a: Mode = Mode.ECO, b: Date = today()', 'a: Mode = ECO, b: Shop.Date = today()'],
  ])('reads the parameters %s', (written, shown) => {
    const head =
      'import typing as t\nfrom typing import Optional\nLIMIT = 5\nIds = list[int]\nclass Mode(Enum):\n  ECO = 1\nclass Date: pass\n';
    expect(signaturesIn(outline(`${head}def f(${written}): pass`))).toEqual([`F(${shown})`]);
  });

  test('follows the decorators', () => {
    const library = outline(`${DECO}
@keyword('Ship \${item}', ['out'], {'count': int})
def ship(item, count): pass
@keyword(types=[None, float])
def _weigh(a: int, b): pass
@keyword(types=None)
def raw(a: int): pass
@not_keyword
def helper(): pass`);
    expect(signaturesIn(library)).toEqual(['Ship ${item}(item, count: int)', 'Weigh(a, b: float)', 'Raw(a)']);
    expect(library.keywords[0].tags).toEqual(['out']);
    expect(library.keywords[0].embedded.matches('Ship tea')).toBe(true);
    expect(library.keywords.map(({ ownConversion }) => ownConversion)).toEqual([false, false, true]);
  });

  test('a wrapper keeps the signature only with wraps', () => {
    const wrapper = (name, line) => `def ${name}(f):\n  ${line}\n  def inner(*a, **k): pass\n  return inner\n`;
    const text = `${wrapper('_plain', 'pass')}${wrapper('_kind', '@wraps(f)')}@_plain\ndef a(x): pass\n@_kind\ndef b(x): pass`;
    expect(signaturesIn(outline(text))).toEqual(['A(*args, **kwargs)', 'B(x)']);
  });

  test('is limited by __all__ and ROBOT_AUTO_KEYWORDS', () => {
    const functions = `${DECO}def a(): pass\n@keyword\ndef b(): pass\ndef c(): pass\n`;
    expect(signaturesIn(outline(`${functions}__all__ = ['a', 'b']`))).toEqual(['A()', 'B()']);
    expect(signaturesIn(outline(`${functions}ROBOT_AUTO_KEYWORDS = False`))).toEqual(['B()']);
  });

  test('has the functions that it imports', () => {
    const library = outline(
      'from os.path import join\nfrom tools import a as renamed\nfrom tools.more import *\nalias = b\nimport json',
      {
        'tools/__init__.py': 'from .more import a',
        'tools/more.py': 'import Shop\n__all__ = ["b"]\ndef a(x): pass\ndef b(): pass',
      },
    );
    expect(signaturesIn(library)).toEqual(['B()', 'Renamed(x)', 'Alias()']);
    expect(library).toMatchObject({ possibleKeywords: ['Join'], partial: false });
    expect(library.keywords[1]).toMatchObject({ source: '/project/tools/more.py', line: 3 });
  });
});

describe('a class', () => {
  test('gives its methods, with those of its bases', () => {
    const library = outline(
      `from base import Base
class Shop(Base):
    ROBOT_LIBRARY_SCOPE = 'test suite'
    def own(self, a): pass
    @staticmethod
    def fixed(a): pass
    @property
    def total(self): pass`,
      {
        'base.py':
          'class Base:\n  """Basic."""\n  def __init__(self, n=1): pass\n  def own(self): pass\n  def shared(self): pass',
      },
    );
    expect(signaturesIn(library)).toEqual(['Own(a)', 'Shared()', 'Fixed(a)']);
    expect(library).toMatchObject({ scope: 'SUITE', doc: 'Basic.', line: 2, partial: false });
    expect(library.args.parameters).toMatchObject([{ name: 'n', default: 1n }]);
  });

  test('is found by @library, which turns automatic keywords off', () => {
    const library = outline(
      `${DECO}@library('GLOBAL', version=3)\nclass Till:\n  @keyword\n  def a(self): pass\n  def b(self): pass`,
    );
    expect(signaturesIn(library)).toEqual(['A()']);
    expect(library).toMatchObject({ name: 'Shop', scope: 'GLOBAL', version: '3' });
  });

  test('is imported by name or by the path of its package', () => {
    const files = {
      'pack/__init__.py': 'def top(): pass',
      'pack/Till.py': 'class Till:\n  def a(self): pass\nclass Safe:\n  def b(self): pass',
    };
    const names = ['pack', '/project/pack/', 'pack.Till', 'pack.Till.Safe', 'pack.Missing', 'requests'];
    expect(names.map((name) => signaturesIn(outline('', files, name)))).toEqual([
      ['Top()'],
      ['Top()'],
      ['A()'],
      ['B()'],
      undefined,
      undefined,
    ]);
  });
});

test.each([
  ['a star import from outside', 'from math import *'],
  ['a base class from outside', 'from core import Core\nclass Shop(Core): pass'],
  ['the dynamic API', 'class Shop:\n  def get_keyword_names(self): pass\n  def run_keyword(self, n, a): pass'],
  ['the hybrid API', 'class Shop:\n  def get_keyword_names(self): pass'],
  ['names made at run time', 'globals()["a"] = print'],
  ['a computed name', `${DECO}@keyword(name())\ndef a(): pass`],
  ['a computed __all__', '__all__ = []\n__all__ += more'],
  ['a syntax error', 'def a(:'],
  ['bases in a circle', 'class Shop(Other, Unknown): pass\nclass Other(Shop): pass'],
])('more keywords may exist with %s', (_, text) => {
  expect(outline(text).partial).toBe(true);
});

test('a variable file gives its names', () => {
  const read = (text) => createPythonReader().variables('/project/Env.py', sourcesOf({ 'Env.py': text }));
  const names = (text) => read(text).variables.map(({ name, line }) => `${name}:${line}`);
  expect(names('A = B = 1\nc, (d, _e) = f()\nif A:\n  LIST__G: list = []\nH = 1\ndel H')).toEqual([
    'A:1',
    'B:1',
    'c:2',
    'd:2',
    'G:4',
  ]);
  expect(names('__all__ = ["A"]\nA = 1\nB = 2')).toEqual(['A:2']);
  expect(names('class Env:\n  A = 1\n  def __init__(self):\n    self.b = 2\n  def method(self): pass')).toEqual([
    'A:2',
    'b:1',
  ]);
  expect(read('def get_variables(): pass')).toEqual({ variables: [], partial: true });
});
