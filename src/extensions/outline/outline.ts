/** What the source of a library or a variable file tells without being run. */
import type { Embedded } from '../../engine/arguments/embedded';
import type { ArgumentSpec } from '../../engine/arguments/spec';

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

export type LibraryScope = 'GLOBAL' | 'SUITE' | 'TEST';

export interface LibraryOutline extends Place {
  readonly name: string;
  readonly doc: string;
  readonly docFormat?: string;
  readonly version?: string;
  readonly scope: LibraryScope;
  /** The arguments of the import. */
  readonly args: ArgumentSpec;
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
}
