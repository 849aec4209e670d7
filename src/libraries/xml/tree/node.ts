/** The tree as data, and walks over it. None of them recurses, so any depth is safe. */
import type { PyDict } from '../../../values/containers/dict';
import { str } from '../../../values/repr';
import type { Declaration } from './names';

export interface XmlNode<Self> {
  tag: string;
  attrib: PyDict;
  /** Before the first child. */
  text: string | null;
  /** After the end tag, up to the next tag. */
  tail: string | null;
  children: Self[];
  /** Only lxml mode relies on this and the rest: ElementTree lets an element be in many places. */
  parent: Self | undefined;
  declarations: readonly Declaration[];
  /** On a root element. */
  doctype: string | undefined;
}

/** In document order. `enter` may change the children of its element. */
export function walk<Node extends XmlNode<Node>>(
  root: Node,
  enter: (node: Node) => void,
  leave?: (node: Node) => void,
): void {
  enter(root);
  const open = [{ node: root, next: 0 }];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const child = top.node.children[top.next++];
    if (child) {
      enter(child);
      open.push({ node: child, next: 0 });
    } else {
      open.pop();
      leave?.(top.node);
    }
  }
}

/** The element and all inside it, in document order. */
export function subtree<Node extends XmlNode<Node>>(root: Node): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}

/** From the element itself up to its root. */
export function lineage<Node extends XmlNode<Node>>(start: Node): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | undefined = start; node; node = node.parent) nodes.push(node);
  return nodes;
}

/** The pieces of text inside an element, without its own tail. */
export function textsOf<Node extends XmlNode<Node>>(root: Node): string[] {
  const texts: string[] = [];
  walk(
    root,
    ({ text }) => text && texts.push(text),
    (node) => node !== root && node.tail && texts.push(node.tail),
  );
  return texts;
}

export function attributesOf({ attrib }: XmlNode<unknown>): [name: string, value: string][] {
  return Array.from(attrib.entries(), ([name, value]) => [str(name), str(value)]);
}

/** The prefixes that an element and those around it declare. The innermost counts. */
export function declarationsAround<Node extends XmlNode<Node>>(node: Node): Map<string, string> {
  return new Map(
    lineage(node)
      .reverse()
      .flatMap(({ declarations }) => declarations),
  );
}

export function prefixAround<Node extends XmlNode<Node>>(node: Node, namespace: string): string | undefined {
  return [...declarationsAround(node)].findLast(([, declared]) => declared === namespace)?.[0];
}
