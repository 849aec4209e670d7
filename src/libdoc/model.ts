/** The documentation of a library, a resource file or a suite's keywords, as plain data. Its texts are not yet HTML. */
import type { ParameterKind } from '../engine/arguments/spec';
import type { OwnType } from '../extensions/outline/outline';

export const DOC_FORMATS = ['ROBOT', 'TEXT', 'HTML', 'REST', 'MARKDOWN'] as const;
export type DocFormat = (typeof DOC_FORMATS)[number];

/** A type where it is used. The `nested` of a `Literal` are its values. */
export interface TypeReference {
  readonly name: string;
  /** The name of its `TypeDoc`. */
  readonly typedoc?: string;
  readonly nested: readonly TypeReference[];
  readonly union: boolean;
}

export interface ArgumentDoc {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly type?: TypeReference;
  /** As it would be written in a suite. */
  readonly default?: string;
}

export interface KeywordDoc {
  readonly name: string;
  /** Without those that are embedded in the name. */
  readonly args: readonly ArgumentDoc[];
  readonly returnType?: TypeReference;
  readonly doc: string;
  /** The first paragraph on one line, where a spec file gives it. */
  readonly summary?: string;
  /** Lines of a test, or whole sections. */
  readonly example?: string;
  readonly tags: readonly string[];
  readonly private: boolean;
  readonly deprecated: boolean;
  readonly source?: string;
  readonly line?: number;
}

export interface TypeDoc extends Omit<OwnType, 'kind'> {
  readonly kind: 'Standard' | OwnType['kind'];
}

export interface LibraryDoc {
  readonly name: string;
  readonly type: 'LIBRARY' | 'RESOURCE' | 'SUITE';
  readonly doc: string;
  readonly format: DocFormat;
  readonly version: string;
  readonly scope: 'GLOBAL' | 'SUITE' | 'TEST';
  readonly source?: string;
  readonly line?: number;
  /** The ways to import it, when it takes arguments. */
  readonly inits: readonly KeywordDoc[];
  readonly keywords: readonly KeywordDoc[];
  readonly types: readonly TypeDoc[];
}

export function findDocFormat(name: string | undefined): DocFormat | undefined {
  return DOC_FORMATS.find((format) => format === name?.toUpperCase());
}
