import type { Value } from '../../values/value';
import type { ResolvedArguments } from '../arguments/resolve';
import type { ArgumentSpec } from '../arguments/spec';
import type { LibraryListening } from '../listeners/listener';
import type { Task } from '../task';
import type { KeywordContext } from './context';
import type { Conversion, LibraryKeyword } from './keyword';

/** A library as imported with one set of arguments. */
export interface Library {
  readonly keywords: readonly LibraryKeyword[];
  readonly listening?: LibraryListening;
  /** What `Get Library Instance` gives. */
  instance(): Value;
  /** Renews `keywords`, where they can change. */
  reload?(): void;
  /** The library for an import with an alias, where that has instances of its own. */
  copy?(): Library;
  /** Called as a suite that has imported it starts, and as each of that suite's tests does. */
  onStart?(context: KeywordContext): Task<void>;
}

/** Something that a `Library` setting can name. */
export interface LibraryDefinition {
  readonly name: string;
  readonly doc: string;
  /** A standard library's keyword gives way to another library's keyword of the same name. */
  readonly standard: boolean;
  readonly args: ArgumentSpec;
  readonly conversion?: Conversion;
  open(args: ResolvedArguments, context: KeywordContext): Task<Library>;
}

/** The libraries that a run can import. */
export interface LibraryCatalog {
  /** `name` is an absolute path when the import gave a path. Throws a `DataError` that says why there is none. */
  find(name: string, context: KeywordContext): Task<LibraryDefinition>;
}
