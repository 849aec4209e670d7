/** The few kinds of Python expression that an outline makes sense of. */
import type { SyntaxNode } from '@lezer/common';
import { Refusal } from '../../../engine/conversion/converter';
import { readLiteral } from '../../../engine/conversion/literal';
import type { Value } from '../../../values/value';

export type Expression = { readonly text: string } & (
  | { readonly kind: 'name'; readonly parts: readonly string[] }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: CallArguments }
  | { readonly kind: 'items' | 'union'; readonly items: readonly Expression[] }
  | { readonly kind: 'entries'; readonly entries: readonly (readonly [Expression, Expression])[] }
  | { readonly kind: 'subscript'; readonly target: Expression; readonly items: readonly Expression[] }
  | { readonly kind: 'function' | 'computed' | 'data' }
);

export interface CallArguments {
  readonly positional: readonly Expression[];
  readonly named: ReadonlyMap<string, Expression>;
}

const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',']);
const MAY_BE_ANYTHING = /^(Call|Member|Conditional|Await|Named)Expression$/;

export function childrenOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling)
    if (child.name !== 'Comment') children.push(child);
  return children;
}

export function splitAt(nodes: readonly SyntaxNode[], separator: string): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) groups.push([]);
    else groups.at(-1)?.push(node);
  }
  return groups;
}

export function textOf({ from, to }: SyntaxNode, source: string): string {
  return source.slice(from, to);
}

export function readExpression(node: SyntaxNode, source: string): Expression {
  const text = textOf(node, source);
  const read = (inner: SyntaxNode): Expression => readExpression(inner, source);
  const operandsOf = (parent: SyntaxNode): SyntaxNode[] =>
    childrenOf(parent).filter(({ name }) => !PUNCTUATION.has(name));
  const [first, second, third] = operandsOf(node);
  if (node.name === 'VariableName') return { text, kind: 'name', parts: [text] };
  if (node.name === 'LambdaExpression') return { text, kind: 'function' };
  if (node.name === 'ParenthesizedExpression' && first) return read(first);
  if (/^(Array|Tuple|Set)Expression$/.test(node.name))
    return { text, kind: 'items', items: operandsOf(node).map(read) };
  if (node.name === 'DictionaryExpression') {
    const pairs = splitAt(childrenOf(node).slice(1, -1), ',');
    return {
      text,
      kind: 'entries',
      entries: pairs.flatMap(([key, , value]) => (key && value ? [[read(key), read(value)] as const] : [])),
    };
  }
  if (first && second) {
    if (node.name === 'CallExpression')
      return { text, kind: 'call', callee: read(first), args: readArguments(second, source) };
    if (second.name === 'Subscript')
      return { text, kind: 'subscript', target: read(first), items: operandsOf(second).map(read) };
    if (third && textOf(second, source) === '|') return { text, kind: 'union', items: [read(first), read(third)] };
    const owner = third?.name === 'PropertyName' ? read(first) : undefined;
    if (third && owner?.kind === 'name') return { text, kind: 'name', parts: [...owner.parts, textOf(third, source)] };
  }
  return { text, kind: MAY_BE_ANYTHING.test(node.name) ? 'computed' : 'data' };
}

export function readArguments(list: SyntaxNode | null | undefined, source: string): CallArguments {
  const positional: Expression[] = [];
  const named = new Map<string, Expression>();
  for (const [first, equals, value] of splitAt(childrenOf(list).slice(1, -1), ',')) {
    if (first && value && equals?.name === 'AssignOp') named.set(textOf(first, source), readExpression(value, source));
    else if (first) positional.push(readExpression(first, source));
  }
  return { positional, named };
}

/** `undefined` for what is not a literal. */
export function literalValue({ text }: Expression): Value | undefined {
  const value = readLiteral(`(${text}\n)`);
  return value instanceof Refusal ? undefined : value;
}
