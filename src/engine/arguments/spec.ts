import type { Value } from '../../values/value';

/** A type as in `list[int]`. A union is named `Union`; a `Literal` lists its `choices`, whose types may be `nested`. */
export interface TypeInfo {
  readonly name: string;
  readonly nested?: readonly TypeInfo[];
  readonly choices?: readonly Value[];
  /** An enumeration's names, where they are known without running the library. */
  readonly members?: readonly string[];
}

export type ParameterKind = 'POSITIONAL_ONLY' | 'POSITIONAL_OR_NAMED' | 'VAR_POSITIONAL' | 'NAMED_ONLY' | 'VAR_NAMED';

export interface Parameter {
  /** Without `${}`, `*` or `**`. */
  readonly name: string;
  readonly kind: ParameterKind;
  readonly type?: TypeInfo;
  /** `undefined` when there is none. In a user keyword it is a cell, resolved on each call. */
  readonly default?: Value;
  /** The type of `default`, where its class's name does not tell all. */
  readonly defaultType?: TypeInfo;
}

/** The parameters of a keyword or a library import, in declared order. */
export interface ArgumentSpec {
  readonly parameters: readonly Parameter[];
  /** Only documentation uses it. */
  readonly returns?: TypeInfo;
}
