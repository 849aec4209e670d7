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
  walk('type' in root ? root : root.suite, [], visitor);
}

function walk(item: Item | Message, parents: readonly Item[], visitor: Visitor): void {
  if (enter(item, parents, visitor) === false || item.type === 'MESSAGE') return;
  const path = [...parents, item];
  for (const child of item.body) walk(child, path, visitor);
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
