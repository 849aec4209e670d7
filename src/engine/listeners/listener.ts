/** What the engine asks of a listener, whichever language it is written in. */
import type { Value } from '../../values/value';
import type { LibraryScope } from '../keywords/library-scope';
import type { ImportedLibrary } from '../keywords/namespace';
import type { Import, Resource } from '../model';
import type { Task } from '../task';
import type { Activity, Message } from './activity';

export type ResultFileKind = 'Output' | 'XUnit' | 'Log' | 'Report' | 'Debug';

export type Imported =
  | { readonly kind: 'library'; readonly library: ImportedLibrary }
  | { readonly kind: 'resource'; readonly resource: Resource }
  | { readonly kind: 'variables'; readonly path: string; readonly args: readonly Value[] };

export type Notice =
  | { readonly kind: 'start' | 'end'; readonly activity: Activity }
  | { readonly kind: 'logged' | 'reported'; readonly message: Message }
  | (Imported & { readonly importer: Import })
  | { readonly kind: 'file'; readonly file: ResultFileKind; readonly path: string | undefined }
  | { readonly kind: 'close' };

export interface Listener {
  /** What error messages call it. */
  readonly name: string;
  readonly version: 2 | 3;
  /** The higher, the earlier it is called. */
  readonly priority: number;
  /** Its own name for each method that it has, by the name in `METHOD_NAMES`. */
  readonly methods: ReadonlyMap<string, string>;
  /** Steps and messages are announced in the middle of the engine's work, where nothing can wait for the event loop. */
  call(method: string, notice: Notice, mayWait: boolean): Task<void>;
}

/** The listeners that a library brings along. */
export interface LibraryListening {
  readonly scope: LibraryScope;
  /** Those of the instance that belongs to the running test or suite. Throws a `DataError` for an invalid one. */
  listeners(): readonly Listener[];
}
