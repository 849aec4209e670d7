/** What a Python module or class binds its names to. */
import type { ParameterKind } from '../../../engine/arguments/spec';
import type { Expression } from './expression';

export interface WrittenParameter {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly annotation?: Expression;
  readonly initial?: Expression;
}

interface Block {
  readonly line: number;
  readonly doc: string;
  readonly decorators: readonly Expression[];
  readonly text: string;
}

export interface FunctionDefinition extends Block {
  readonly kind: 'function';
  readonly parameters: readonly WrittenParameter[];
  readonly returns?: Expression;
}

export interface ClassDefinition extends Block {
  readonly kind: 'class';
  readonly name: string;
  readonly bases: readonly Expression[];
  readonly hasMetaclass: boolean;
  /** False with `total=False`, which makes a typed dictionary's items optional. */
  readonly isTotal: boolean;
  readonly annotations: ReadonlyMap<string, Expression>;
  readonly names: Namespace;
}

/** The absolute or relative name of a module: `level` counts its leading dots. */
export interface ModuleName {
  readonly level: number;
  readonly parts: readonly string[];
}

export type Binding =
  | FunctionDefinition
  | ClassDefinition
  | { readonly kind: 'import'; readonly line: number; readonly module: ModuleName; readonly member?: string }
  /** `value` is absent when the name is bound by a loop, by unpacking or more than once. */
  | { readonly kind: 'value'; readonly line: number; readonly value?: Expression };

export type Namespace = Map<string, Binding>;

export interface PythonModule {
  readonly path: string;
  readonly doc: string;
  readonly names: Namespace;
  /** The modules of its `from ... import *` statements. */
  readonly stars: readonly ModuleName[];
  /** It has syntax errors, or binds names in ways that cannot be read. */
  readonly opaque: boolean;
}
