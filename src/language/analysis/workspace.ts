import type { KeywordOwner } from '../../engine/keywords/owner';
import type { LibraryDoc } from '../../libdoc/model';
import { isRobotData } from '../file-kinds';
import type { ImportReader } from '../readers/import-readers';
import { type Document, hasCurrentLanguages, type LanguageSources, readDocument } from './document';

export interface StandardLibrary extends KeywordOwner {
  readonly name: string;
  documentation(): LibraryDoc;
}

export interface Environment extends LanguageSources {
  readonly standardLibraries: ReadonlyMap<string, StandardLibrary>;
  readonly readers: readonly ImportReader[];
  readonly workingDirectory: string;
  /** Where imports are looked for after the importing file's folder, as with `--pythonpath`. */
  readonly searchPath: readonly string[];
  /** Names that the run is given from outside, as with `--variable`. */
  readonly variables: readonly string[];
  readonly variableFiles: readonly string[];
  /** The run's pre-run modifiers and listeners, without their arguments. */
  readonly modifiers: readonly string[];
  /** Supplies a file that an import names and that was never set. */
  readonly readFile?: (path: string) => string | undefined;
  /** The paths that may be Libdoc spec files, among those that were never set. */
  readonly listSpecs?: () => readonly string[];
}

export interface ProjectFile {
  readonly path: string;
  readonly text: string;
  document?: Document;
}

/** The project's files. Each is parsed when first needed, and again only after its text or its language changes. */
export class Workspace {
  /** Replaced on every change. What was worked out across files is cached by its identity. */
  revision: object = {};
  private readonly files = new Map<string, ProjectFile>();

  constructor(readonly environment: Environment) {}

  set(path: string, text: string): void {
    if (this.files.get(path)?.text === text) return;
    this.files.set(path, { path, text });
    this.invalidate();
  }

  remove(path: string): void {
    if (this.files.delete(path)) this.invalidate();
  }

  invalidate(): void {
    this.revision = {};
  }

  paths(): string[] {
    return [...this.files.keys()];
  }

  /** It grows without a new revision when `readFile` supplies a file. */
  get size(): number {
    return this.files.size;
  }

  /** Those that have been set or read so far. */
  knownFiles(): ProjectFile[] {
    return [...this.files.values()];
  }

  file(path: string): ProjectFile | undefined {
    const text = this.files.has(path) ? undefined : this.environment.readFile?.(path);
    if (text !== undefined) this.files.set(path, { path, text });
    return this.files.get(path);
  }

  document(path: string): Document | undefined {
    const file = this.file(path);
    if (file && !(file.document && hasCurrentLanguages(file.document, this.environment))) {
      file.document = readDocument(path, file.text, this.environment);
    }
    return file?.document;
  }

  /** A text file counts when it has a section header, as suites and resource files once did. */
  holdsData(path: string): boolean {
    return (
      isRobotData(path) ||
      (/\.txt$/i.test(path) && /^\*+ ?(setting|variable|test case|task|keyword)/im.test(this.file(path)?.text ?? ''))
    );
  }

  documents(): Document[] {
    return this.paths().flatMap((path) => (this.holdsData(path) && this.document(path)) || []);
  }
}

/** Remembers what `compute` makes of all the files together, so that checking each of them does not repeat it. */
export function cachedForWorkspace<Result extends object>(
  compute: (workspace: Workspace) => Result,
): (workspace: Workspace) => Result {
  const known = new WeakMap<object, { size: number; result: Result }>();
  return (workspace) => {
    const { revision, size } = workspace;
    const cached = known.get(revision);
    if (cached?.size === size) return cached.result;
    const result = compute(workspace);
    known.set(revision, { size, result });
    return result;
  };
}

/** Remembers `compute` for each document until any file changes. */
export function cachedByRevision<Result extends object>(
  compute: (workspace: Workspace, document: Document) => Result,
): (workspace: Workspace, document: Document) => Result {
  const known = new WeakMap<Document, { revision: object; result: Result }>();
  return (workspace, document) => {
    const cached = known.get(document);
    if (cached?.revision === workspace.revision) return cached.result;
    const result = compute(workspace, document);
    known.set(document, { revision: workspace.revision, result });
    return result;
  };
}
