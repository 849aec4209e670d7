import * as babel from '@babel/parser';
import { expect, test } from 'vitest';
import { signaturesIn, sourcesOf } from '../fixtures/outlines';
import { createScriptReader } from './reader';

function outline(text: string, others = {}, name = 'shop.ts') {
  return createScriptReader(babel).library(`/project/${name}`, sourcesOf({ [name]: text, ...others }));
}

test('exported functions are keywords, documented by their comments', () => {
  const library = outline(`/** Sells things. */

/**
 * Adds an item.
 *
 * @param name - What to add.
 * @returns The new total.
 * @tags cart, basic
 */
export function addItem(name: string) {}
/** @keyword Pay \${sum} euros
 * @deprecated Use a card. */
export const pay = async (sum: number) => {};
/** @private */
export function hidden() {}
export function _own() {}
export class Cart {}
export const RATE = 24;
function local() {}`);
  expect(library).toMatchObject({
    name: 'shop',
    doc: 'Sells things.',
    scope: 'GLOBAL',
    partial: false,
    possibleKeywords: [],
  });
  expect(library.keywords).toMatchObject([
    {
      name: 'Add Item',
      doc: 'Adds an item.\n\nArgs:\n    name: What to add.\n\nReturns: The new total.',
      tags: ['basic', 'cart'],
      line: 10,
    },
    { name: 'Pay ${sum} euros', doc: '*DEPRECATED* Use a card.', embedded: { names: ['sum'] } },
  ]);
});

test.each([
  [
    'a, b = 1, c = "x", d = -1.5, e = LIMIT, f = new Date()',
    'a, b: float = 1, c: str = x, d: float = -1.5, e: float = 5, f=new Date()',
  ],
  ['this: Cart, a?: bigint, ...b: boolean[]', 'a: int = None, *b: bool'],
  ['a: Size, b: Level, c: string | null | undefined', "a: Literal['S', 'M'], b: Literal['low'], c: str | None"],
  [
    'a: Map<string, Date>, b: readonly Uint8Array[], c: [string, Cart]',
    'a: dict[str, datetime], b: list[bytes], c: tuple[str, Any]',
  ],
  ['a: Cart, b: unknown, c: Cart | string', 'a, b, c'],
  ['a = 1, b', 'a: float, b'],
  ['a, { fast = false, note, ...more }: Options = {}', 'a, *, fast: bool = False, note: str = None, **more'],
  ['{ to }: { to: string }', '*, to: str'],
])('reads the parameters %s', (written, shown) => {
  const head = `import type { Size } from './sizes'; const LIMIT = 5; enum Level { Low = 'low' } class Cart {}
    interface Options { fast?: boolean; note?: string }\n`;
  const library = outline(`${head}export function f(${written}) {}`, { 'sizes.ts': "export type Size = 'S' | 'M';" });
  expect(signaturesIn(library)).toEqual([`F(${shown})`]);
});

test('JavaScript takes its types from doc comments', () => {
  const text =
    '/**\n * @param {number} a\n * @param {string[]} [b]\n * @param {?!} [c]\n */\nexports.f = function (a, b, c) {};';
  expect(signaturesIn(outline(text, {}, 'shop.js'))).toEqual(['F(a: float, b: list[str] = None, c=None)']);
});

test('a default class gives its public methods, with those of its bases', () => {
  const library = outline(
    `import Base from './base.js';
/** A shop. */
export default class Shop extends Base {
  static scope = 'SUITE' as const;
  items = [];
  #secret() {}
  private own() {}
  static make() {}
  get total() { return 1; }
  add(a: string) {}
  remove = (b) => {};
}
export function ignored() {}`,
    { 'base.ts': 'export default class { constructor(private rate = 24) {}\n add() {} own() {} shared() {} }' },
  );
  expect(signaturesIn(library)).toEqual(['Add(a: str)', 'Remove(b)', 'Shared()']);
  expect(library).toMatchObject({ doc: 'A shop.', scope: 'SUITE', line: 3, partial: false, possibleKeywords: [] });
  expect(library.args.parameters).toMatchObject([{ name: 'rate', default: 24n }]);
  expect(library.keywords[2]).toMatchObject({ source: '/project/base.ts', line: 2 });
});

test('re-exports are followed, also round a circle', () => {
  const library = outline(
    "export * from './a'; export { b as renamed, loop } from './b'; export const made = cached;",
    {
      'a/index.ts': "export * from '../shop'; export function a(x) {}",
      'b.js': "function b(y) {} export { b }; export { loop } from './shop';",
    },
  );
  expect(signaturesIn(library)).toEqual(['Renamed(y)', 'A(x)']);
  expect(library.possibleKeywords).toEqual(['Loop', 'Made']);
});

test('declarations are read', () => {
  const library = outline(`import { keyword as declare } from 'robopad';
export const one = declare({ name: 'Count Up', args: ['to: int = 3'], doc: 'Counts.', tags: ['t'], run() {} });
export const more = [declare({ name: 'Rest', run() {} })];`);
  expect(signaturesIn(library)).toEqual(['Count Up(to: int = 3)', 'Rest()']);
  expect(library).toMatchObject({ partial: false, keywords: [{ doc: 'Counts.', tags: ['t'], line: 2 }, {}] });
});

test.each([
  "export * from './missing';",
  'export const all = names.map((name) => keyword({ name }));',
  'export default class extends mixin() {}',
  'export default make();',
  'export function (',
])('more keywords may exist in %s', (text) => {
  expect(outline(text).partial).toBe(true);
});

test('a variable file gives its names', () => {
  const read = (text) => createScriptReader(babel).variables('/project/env.ts', sourcesOf({ 'env.ts': text }));
  const names = (text) => read(text).variables.map(({ name, line }) => `${name}:${line}`);
  expect(names('export const A = 1, _b = 2;\nexport const { c } = f(); export type T = 1;')).toEqual(['A:1', 'c:2']);
  expect(names('export default {\n HOST: "x" }')).toEqual(['HOST:2']);
  expect(read('export default (name) => ({})')).toEqual({ variables: [], partial: true });
});
