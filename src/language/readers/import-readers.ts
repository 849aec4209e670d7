/** The seam through which the service learns what a library or a variable file holds, without running it. */
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import type { LibraryDoc } from '../../libdoc/model';

export interface ImportRequest {
  readonly type: 'LIBRARY' | 'VARIABLES';
  /** As in the setting, with its variables replaced. */
  readonly name: string;
  readonly args: readonly string[];
  /** The project's file that the name leads to, if any. The same object is given until its text changes. */
  readonly file: { readonly path: string; readonly text: string } | undefined;
}

export type SuppliedKeyword = Omit<LibraryKeyword, 'kind' | 'invoke'>;

export interface ImportContents {
  /** Gives the same object each time. */
  documentation?(): LibraryDoc;
  /** The spec file that it is known from, and why that cannot be read. */
  readonly specPath?: string;
  readonly problem?: string;
  readonly keywords?: readonly SuppliedKeyword[];
  /** Normalised names that may turn out to be keywords, so that they are not reported as missing. */
  readonly possibleKeywords?: ReadonlySet<string>;
  /** Without `${}`. Lines are in the request's file. */
  readonly variables?: readonly { readonly name: string; readonly line?: number }[];
  /** It may hold more than is listed, so no name is reported as missing where it is imported. */
  readonly partial?: boolean;
}

/** `undefined` leaves the import to the next reader. It is asked after every edit, so it should cache by `file`. */
export type ImportReader = (request: ImportRequest) => ImportContents | undefined;
