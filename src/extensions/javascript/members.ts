/** An object's members, without those that it has only for being a JavaScript object. */

/** These lead to `Function`, and from there to everything. */
const FORBIDDEN = new Set(['constructor', 'prototype', '__proto__']);

/** The object and its prototypes, nearest first. A function shows nothing. */
function holdersOf(target: object): object[] {
  const holders: object[] = [];
  let holder: unknown = target;
  while (typeof holder === 'object' && holder !== null && holder !== Object.prototype) {
    holders.push(holder);
    holder = Object.getPrototypeOf(holder);
  }
  return holders;
}

/** The object or prototype that has the member. */
export function memberHolder(target: object, name: string): object | undefined {
  return FORBIDDEN.has(name) ? undefined : holdersOf(target).find((holder) => Object.hasOwn(holder, name));
}

/** The members whose names do not start with `_`. Reading a getter runs it, so that has to be asked for. */
export function publicMembers(target: object, { getters }: { getters: boolean }): [name: string, value: unknown][] {
  const names = new Set(holdersOf(target).flatMap((holder) => Object.getOwnPropertyNames(holder)));
  return [...names].flatMap((name): [string, unknown][] => {
    const holder = name.startsWith('_') ? undefined : memberHolder(target, name);
    const isGetter = holder && Object.getOwnPropertyDescriptor(holder, name)?.get !== undefined;
    return holder && (getters || !isGetter) ? [[name, Reflect.get(target, name)]] : [];
  });
}

export function isClass(value: unknown): value is new (...args: unknown[]) => object {
  return typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
}
