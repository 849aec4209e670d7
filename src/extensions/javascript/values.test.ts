import fc from 'fast-check';
import { expect, test } from 'vitest';
import { literalEval } from '../../expressions/literal-eval';
import { repr } from '../../values/repr';
import { Secret } from '../../values/secret';
import { runScript } from './fixtures/run-script';
import { fromScript, toScript } from './values';

test.each([
  [[1, 1.5, 2n ** 64n, 1e300, undefined, null, true], '[1, 1.5, 18446744073709551616, 1e+300, None, None, True]'],
  [new Map([[[1, 2], new Set(['a'])]]), "{(1, 2): {'a'}}"],
  [new Set([{}]), '{<Object object>}'],
  [Uint8Array.of(97), "b'a'"],
  [new Date(2026, 0, 2, 3, 4, 5, 6), 'datetime.datetime(2026, 1, 2, 3, 4, 5, 6000)'],
  [new (class Cart {})(), '<Cart object>'],
])('%o is %s in a suite', (value, shown) => {
  expect(repr(fromScript(value))).toBe(shown);
});

test.each([
  ['(1, 2.5, 18446744073709551616)', undefined, [1, 2.5, 2n ** 64n]],
  ["{'a': {1}}", undefined, { a: new Set([1]) }],
  ["{1: b'a'}", undefined, new Map([[1, Uint8Array.of(97)]])],
  [
    "{'a': [1]}",
    { name: 'dict', as: 'Map', nested: [{ name: 'str' }, { name: 'list', nested: [{ name: 'int', as: 'bigint' }] }] },
    new Map([['a', [1n]]]),
  ],
])('%s arrives in JavaScript', (text, type, expected) => {
  expect(toScript(literalEval(text), type)).toEqual(expected);
});

test('data comes back as it went', () => {
  const data = fc.anything({
    withMap: false,
    withSet: false,
    values: [
      fc.string(),
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
    ],
  });
  fc.assert(
    fc.property(data, (value) => void expect(toScript(fromScript(value))).toEqual(value)),
    { seed: 6 },
  );
});

test('cycles and shared parts stay so', () => {
  const item = { all: [] };
  item.all.push(item, item);
  const back = toScript(fromScript(item));
  expect(back.all[0]).toBe(back);
  expect(back.all[1]).toBe(back);
});

test('the key __proto__ is only a key', () => {
  const object = toScript(literalEval("{'__proto__': {'admin': True}}"));
  expect([object.admin, Object.keys(object)]).toEqual([undefined, ['__proto__']]);
});

test('a secret shows its value only when asked, and goes back as itself', () => {
  const secret = new Secret('word');
  const handle = toScript(secret);
  expect([String(handle), JSON.stringify(handle), handle.value]).toEqual(['<secret>', '{}', 'word']);
  expect(fromScript(handle)).toBe(secret);
});

const CART = `class Cart {
  items = ['tea'];
  world = globalThis;
  get size() { return this.items.length; }
  add(item, { times = 1 } = {}) { this.items.push(item.repeat(times)); return this; }
  async save() {}
  spill() { throw new RangeError('Oops'); }
  *[Symbol.iterator]() { yield* this.items; }
  walk() { return this[Symbol.iterator](); }
}
export const newCart = () => new Cart();
export const sizeOf = (cart: Cart) => console.log(cart instanceof Cart && cart.size);`;

test('an instance works with extended variable syntax, and keeps its identity', async () => {
  const { log, status } = await runScript(
    CART,
    "${cart} =    New Cart\nShould Be Equal    ${cart.add('a', times=2).size}    ${2}\nShould Be True    list($cart) == ['tea', 'aa']\n${cart.items} =    Create List    1    2    3\nSize Of    ${cart}",
  );
  expect([status, log.at(-1)]).toEqual(['PASS', '  INFO: 3']);
});

test.each([
  ['$cart.constructor', "AttributeError: 'Cart' object has no attribute 'constructor'"],
  ['$cart.__proto__', "AttributeError: 'Cart' object has no attribute '__proto__'"],
  ["$cart.__lookupGetter__('__proto__')", "AttributeError: 'Cart' object has no attribute '__lookupGetter__'"],
  ['$cart.add.constructor', "AttributeError: 'function' object has no attribute 'constructor'"],
  ['$cart.add.call', "AttributeError: 'function' object has no attribute 'call'"],
  ['$cart.walk().constructor', "AttributeError: 'object' object has no attribute 'constructor'"],
  ['$cart.world', "TypeError: JavaScript's globals cannot be given to a suite."],
  ['$cart.save()', 'TypeError: An expression cannot wait for an async function. Call it from a keyword.'],
  ['$cart.spill()', 'RangeError: Oops'],
])('%s fails', async (expression, problem) => {
  const { message } = await runScript(CART, `\${cart} =    New Cart\nEvaluate    ${expression}`);
  expect(message.replace(/^.*? failed: /, '')).toBe(problem);
});

test.each(['__proto__', 'constructor', 'size', 'toString'])('%s cannot be set', (name) => {
  const object = fromScript(
    new (class Cart {
      get size() {
        return 0;
      }
    })(),
  );
  expect(() => object.setAttribute(name, null)).toThrow(`'Cart' object attribute '${name}' is read-only`);
});
