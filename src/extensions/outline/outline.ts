/** What the source of a library or a variable file tells without being run. */
import type { Embedded } from '../../engine/arguments/embedded';
import type { ArgumentSpec, TypeInfo } from '../../engine/arguments/spec';
import type { LibraryScope } from '../../engine/keywords/library-scope';
import type { Language } from '../../syntax/languages';

export interface Sources {
  /** `undefined` when there is no such file. */
  read(path: string): string | undefined;
  /** The directories where a Python module is looked for by its name. */
  readonly searchPath: readonly string[];
}

export interface Place {
  readonly source: string;
  readonly line: number;
}

/** A type that a library defines, as its documentation lists it. */
export interface OwnType {
  readonly kind: 'Enum' | 'TypedDict' | 'Custom';
  readonly name: string;
  readonly doc: string;
  /** The types of value that are converted to it. */
  readonly accepts: readonly string[];
  readonly members?: readonly { readonly name: string; readonly value: string }[];
  readonly items?: readonly { readonly key: string; readonly type: string; readonly required?: boolean }[];
}

export interface OutlinedType extends TypeInfo {
  readonly own?: OwnType;
}

export interface OutlinedKeyword extends Place {
  readonly name: string;
  /** Embedded arguments fill the first parameters. */
  readonly args: ArgumentSpec;
  readonly embedded?: Embedded;
  readonly doc: string;
  readonly tags: readonly string[];
  /** The library converts these arguments in its own way or not at all, so their types say nothing of what is valid. */
  readonly ownConversion?: boolean;
}

export interface LibraryOutline extends Place {
  readonly name: string;
  readonly doc: string;
  readonly docFormat?: string;
  readonly version?: string;
  readonly scope: LibraryScope;
  /** The arguments of the import, and its documentation. */
  readonly args: ArgumentSpec;
  readonly initDoc?: string;
  readonly keywords: readonly OutlinedKeyword[];
  /** Names that are keywords if they turn out to be functions, such as those imported from outside the project. */
  readonly possibleKeywords: readonly string[];
  /** Keywords of any name may appear when it runs. */
  readonly partial: boolean;
}

export interface OutlinedVariable extends Place {
  /** Without decoration. */
  readonly name: string;
}

export interface VariablesOutline {
  readonly variables: readonly OutlinedVariable[];
  /** Variables of any name may appear when it runs. */
  readonly partial: boolean;
}

/** `name` is a path, or the name of a Python module or class. The answer is `undefined` when `sources` lacks it. */
export interface OutlineReader {
  library(name: string, sources: Sources): LibraryOutline | undefined;
  variables(name: string, sources: Sources): VariablesOutline | undefined;
  /** Only Python has language files. */
  languages?(name: string, sources: Sources): Language[] | undefined;
}
