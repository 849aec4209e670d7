/** Tells what libraries and variable files in Python, JavaScript and TypeScript hold: by their source, and by the last run. */
import { parseType } from '../engine/conversion/parse-type';
import { embeddedIn, Unevaluated, unlessInvalid } from '../extensions/outline/facts';
import type { LearntKeyword, LearntLibrary } from '../extensions/outline/learnt';
import type { LibraryOutline, Sources } from '../extensions/outline/outline';
import { Outliner } from '../extensions/outline/outliner';
import { documentLibrary } from '../libdoc/building/library';
import { documentOutline } from '../libdoc/building/outlined';
import type { LibraryDoc } from '../libdoc/model';
import { normalizeName } from '../text/normalize';
import type { Workspace } from './analysis/workspace';
import type { ImportContents, ImportRequest, SuppliedKeyword } from './import-readers';

interface Reading {
  readonly contents: ImportContents | undefined;
  /** Every file that was asked for, with the text that it had. */
  readonly texts: ReadonlyMap<string, string | undefined>;
}

export class CodeFileReader {
  private readonly outliner = new Outliner();
  private readonly readings = new Map<string, Reading>();
  private learnt: readonly LearntLibrary[] = [];

  /** Loads the parsers that the workspace's files need. */
  async prepare(workspace: Workspace): Promise<void> {
    const paths = [...workspace.paths(), ...workspace.environment.variableFiles].filter((path) =>
      this.outliner.lacksParserFor(path),
    );
    if (paths.length === 0) return;
    await this.outliner.prepare(paths);
    this.forget(workspace);
  }

  learn(workspace: Workspace, libraries: readonly LearntLibrary[]): void {
    this.learnt = libraries;
    this.forget(workspace);
  }

  read(workspace: Workspace, request: ImportRequest): ImportContents | undefined {
    const key = JSON.stringify([request.type, request.name, request.file?.path]);
    const known = this.readings.get(key);
    if (known && [...known.texts].every(([path, text]) => workspace.file(path)?.text === text)) return known.contents;
    const texts = new Map<string, string | undefined>();
    const read = (path: string): string | undefined => texts.set(path, workspace.file(path)?.text).get(path);
    const contents = this.outline(request, { read, searchPath: workspace.environment.searchPath });
    // A name that is being typed leads to no file, and must not fill the cache.
    if (request.file) this.readings.set(key, { contents, texts });
    return contents;
  }

  private forget(workspace: Workspace): void {
    this.readings.clear();
    workspace.invalidate();
  }

  private outline({ type, name, file }: ImportRequest, sources: Sources): ImportContents | undefined {
    if (!file) return type === 'LIBRARY' ? this.withLearnt(name, undefined) : undefined;
    const isPath = /\.(py|[jt]s)$|\/$/i.test(name);
    const target = isPath ? file.path.replace(/(?<=\/)__init__\.py$/, '') : name;
    const searchPath = isPath ? sources.searchPath : [rootOf(file.path, name), ...sources.searchPath];
    if (type === 'LIBRARY') {
      const outline = this.outliner.library(target, { ...sources, searchPath });
      return this.withLearnt(outline?.name ?? name, outline);
    }
    const outline = /\.(py|[jt]s)$/i.test(file.path)
      ? this.outliner.variables(target, { ...sources, searchPath })
      : undefined;
    const variables = outline?.variables.map((one) => ({
      name: one.name,
      line: one.source === file.path ? one.line : 1,
    }));
    return outline && { variables, partial: outline.partial };
  }

  /** The source is newer than the run, so a run adds only what the source leaves open. */
  private withLearnt(name: string, outline: LibraryOutline | undefined): ImportContents | undefined {
    const learnt = this.learnt.filter((library) => library.name === name);
    if (!outline && learnt.length === 0) return undefined;
    const { keywords = [], possibleKeywords = [], partial = true } = outline ?? {};
    const possible = new Set(possibleKeywords.map(normalizeName));
    const byName = new Map<string, SuppliedKeyword>();
    for (const keyword of learnt.flatMap((library) => library.keywords)) {
      const key = normalizeName(keyword.name);
      if (partial || possible.has(key)) byName.set(key, fromLearnt(keyword));
    }
    for (const keyword of keywords) {
      byName.set(normalizeName(keyword.name), keyword.ownConversion ? { ...keyword, conversion: UNCHECKED } : keyword);
    }
    const all = [...byName.values()];
    let library: LibraryDoc | undefined;
    const documentation = (): LibraryDoc => {
      library ??= outline ? documentOutline(outline, all) : documentLibrary({ name, keywords: all });
      return library;
    };
    return { documentation, keywords: all, possibleKeywords: possible, partial };
  }
}

const UNCHECKED = { convert: false };

/** The directory from which the module name leads to the file. */
function rootOf(path: string, name: string): string {
  const modulePath = path.replace(/(\/__init__)?\.py$/, '');
  const written = name.replaceAll('.', '/');
  return modulePath.slice(0, -(modulePath.endsWith(written) ? written.length : written.lastIndexOf('/')));
}

function fromLearnt({ name, parameters, doc, tags }: LearntKeyword): SuppliedKeyword {
  const args = {
    parameters: parameters.map(({ name, kind, type, default: fallback }) => ({
      name,
      kind,
      type: type === undefined ? undefined : (unlessInvalid(() => parseType(type)) ?? { name: type }),
      default: fallback === undefined ? undefined : new Unevaluated(fallback),
    })),
  };
  return { name, args, doc, tags, embedded: embeddedIn(name), conversion: UNCHECKED };
}
