/** Tells what users' libraries, variable files and language files hold: by their source, and by the last run. */
import { parseType } from '../../engine/conversion/parse-type';
import { embeddedIn, Unevaluated, unlessInvalid } from '../../extensions/outline/facts';
import type { LearntKeyword, LearntLibrary } from '../../extensions/outline/learnt';
import type { LibraryOutline, Sources, VariablesOutline } from '../../extensions/outline/outline';
import { Outliner } from '../../extensions/outline/outliner';
import { documentLibrary } from '../../libdoc/building/library';
import { documentOutline } from '../../libdoc/building/outlined';
import type { LibraryDoc } from '../../libdoc/model';
import type { Language } from '../../syntax/languages';
import { normalizeName } from '../../text/normalize';
import { findRunCode } from '../analysis/find-file';
import type { Workspace } from '../analysis/workspace';
import { isCode, isCodePath } from '../file-kinds';
import type { ImportContents, ImportRequest, SuppliedKeyword } from './import-readers';
import { Readings } from './readings';

export class CodeFileReader {
  private readonly outliner = new Outliner();
  private readonly imports = new Readings<ImportContents>();
  private readonly languages = new Readings<readonly Language[]>();
  private learnt: readonly LearntLibrary[] = [];

  /** Loads the parsers that the workspace's files need, and tells whether there were any to load. */
  async prepare(workspace: Workspace): Promise<boolean> {
    const paths = [...workspace.paths(), ...workspace.environment.variableFiles].filter((path) =>
      this.outliner.lacksParserFor(path),
    );
    if (paths.length === 0) return false;
    await this.outliner.prepare(paths);
    this.languages.clear();
    this.forget(workspace);
    return true;
  }

  learn(workspace: Workspace, libraries: readonly LearntLibrary[]): void {
    this.learnt = libraries;
    this.forget(workspace);
  }

  read(workspace: Workspace, request: ImportRequest): ImportContents | undefined {
    const { type, name, file } = request;
    if (!file) return type === 'LIBRARY' ? this.withLearnt(name, undefined) : undefined;
    return this.imports.get(workspace, JSON.stringify([type, name, file.path]), (sources) => {
      const located = locate(name, file.path, sources);
      if (type === 'VARIABLES')
        return isCode(file.path) ? variablesIn(file.path, this.outliner.variables(...located)) : undefined;
      const outline = this.outliner.library(...located);
      return this.withLearnt(outline?.name ?? name, outline);
    });
  }

  readLanguages(workspace: Workspace, name: string): readonly Language[] | undefined {
    const file = findRunCode(workspace, name);
    if (!file) return undefined;
    return this.languages.get(workspace, JSON.stringify([name, file.path]), (sources) =>
      this.outliner.languages(...locate(name, file.path, sources)),
    );
  }

  private forget(workspace: Workspace): void {
    this.imports.clear();
    workspace.invalidate();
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

/** How to ask the outliner for the file at `path`, which `name` has led to. */
function locate(name: string, path: string, sources: Sources): [name: string, sources: Sources] {
  if (isCodePath(name)) return [path.replace(/(?<=\/)__init__\.py$/, ''), sources];
  return [name, { ...sources, searchPath: [rootOf(path, name), ...sources.searchPath] }];
}

function variablesIn(path: string, outline: VariablesOutline | undefined): ImportContents | undefined {
  const variables = outline?.variables.map(({ name, source, line }) => ({ name, line: source === path ? line : 1 }));
  return outline && { variables, partial: outline.partial };
}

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
