import type { BinaryOperator, OrderOperator } from '../../values/value';

export type Comparison = OrderOperator | '==' | '!=' | 'in' | 'not in' | 'is' | 'is not';

export type Expression =
  | { readonly kind: 'constant'; readonly value: null | boolean | bigint | number | string }
  | { readonly kind: 'bytes'; readonly value: Uint8Array }
  | { readonly kind: 'imaginary'; readonly value: number }
  | { readonly kind: 'ellipsis' }
  /** Valid Python that only CPython can evaluate. */
  | { readonly kind: 'unsupported'; readonly feature: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'fstring'; readonly parts: readonly FStringPart[] }
  | { readonly kind: 'list' | 'tuple' | 'set'; readonly items: readonly Expression[] }
  | { readonly kind: 'dict'; readonly entries: readonly DictEntry[] }
  | { readonly kind: 'starred'; readonly value: Expression }
  | { readonly kind: 'unary'; readonly operator: '+' | '-' | '~' | 'not'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[] }
  | { readonly kind: 'comparison'; readonly first: Expression; readonly rest: readonly ComparisonLink[] }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly body: Expression;
      readonly otherwise: Expression;
    }
  | { readonly kind: 'walrus'; readonly name: string; readonly value: Expression }
  | { readonly kind: 'attribute'; readonly owner: Expression; readonly name: string }
  | { readonly kind: 'subscript'; readonly owner: Expression; readonly key: Expression }
  | { readonly kind: 'slice'; readonly start?: Expression; readonly stop?: Expression; readonly step?: Expression }
  | Call
  | Lambda
  | Comprehension;

export interface ComparisonLink {
  readonly operator: Comparison;
  readonly operand: Expression;
}

/** An entry without a key is `**value`. */
export interface DictEntry {
  readonly key?: Expression;
  readonly value: Expression;
}

export type FStringPart =
  | string
  | { readonly value: Expression; readonly conversion?: string; readonly specification?: readonly FStringPart[] };

/** An argument without a name is `**value`. */
export interface NamedArgument {
  readonly name?: string;
  readonly value: Expression;
}

export interface Call {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly positional: readonly Expression[];
  readonly named: readonly NamedArgument[];
}

export interface Parameter {
  readonly name: string;
  kind: 'positional-only' | 'ordinary' | 'rest' | 'named-only' | 'named-rest';
  readonly fallback?: Expression;
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
  /** The names that walruses in the body make local. */
  readonly assigned: readonly string[];
}

export interface Clause {
  readonly target: Expression;
  readonly iterable: Expression;
  readonly conditions: readonly Expression[];
}

export interface Comprehension {
  readonly kind: 'comprehension';
  readonly result: 'list' | 'set' | 'dict' | 'generator';
  readonly key?: Expression;
  readonly element: Expression;
  readonly clauses: readonly [Clause, ...Clause[]];
}

const DESCRIPTIONS: Partial<Record<Expression['kind'], string>> = {
  bytes: 'literal',
  imaginary: 'literal',
  unsupported: 'literal',
  fstring: 'f-string expression',
  set: 'set display',
  dict: 'dict literal',
  unary: 'expression',
  binary: 'expression',
  and: 'expression',
  or: 'expression',
  conditional: 'conditional expression',
  walrus: 'named expression',
  call: 'function call',
};

/** What Python's syntax errors call an expression. */
export function syntaxName(node: Expression): string {
  if (node.kind === 'comprehension') {
    return node.result === 'generator' ? 'generator expression' : `${node.result} comprehension`;
  }
  if (node.kind !== 'constant') return DESCRIPTIONS[node.kind] ?? node.kind;
  if (typeof node.value === 'boolean') return node.value ? 'True' : 'False';
  return node.value === null ? 'None' : 'literal';
}
