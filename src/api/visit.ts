import type { Control, Item, KeywordCall, Message, Result, Suite, Test } from './result';

/** `parents` start from the root suite. Returning `false` skips what is inside the item. */
type Visit<Visited> = (item: Visited, parents: readonly Item[]) => unknown;

export interface Visitor {
  suite?: Visit<Suite>;
  test?: Visit<Test>;
  keyword?: Visit<KeywordCall>;
  control?: Visit<Control>;
  message?: Visit<Message>;
}

/** Goes through a result or a part of one in the order that it ran, each item before what is inside it. */
export function visit(root: Result | Item, visitor: Visitor): void {
  if (!(Object(root) === root && ('body' in root || 'suite' in root) && Object(visitor) === visitor)) {
    throw new TypeError("'visit' takes a result or one of its items, and a visitor object.");
  }
  // A result may be nested deeper than calls can.
  const open: { rest: Iterator<Item | Message, undefined>; parents: readonly Item[] }[] = [
    { rest: ['type' in root ? root : root.suite].values(), parents: [] },
  ];
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const item = level.rest.next().value;
    if (!item) open.pop();
    else if (enter(item, level.parents, visitor) !== false && item.type !== 'MESSAGE') {
      open.push({ rest: item.body.values(), parents: [...level.parents, item] });
    }
  }
}

function enter(item: Item | Message, parents: readonly Item[], visitor: Visitor): unknown {
  switch (item.type) {
    case 'SUITE':
      return visitor.suite?.(item, parents);
    case 'TEST':
      return visitor.test?.(item, parents);
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN':
      return visitor.keyword?.(item, parents);
    case 'MESSAGE':
      return visitor.message?.(item, parents);
    default:
      return visitor.control?.(item, parents);
  }
}
