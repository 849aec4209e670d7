/** Bringing libraries, resource files and variable files into the running suite. */

import { directoryName } from '../../text/paths';
import { equals } from '../../values/compare';
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { resolveArguments } from '../arguments/resolve';
import { buildResource } from '../building/build-resource';
import { DataError } from '../errors';
import { locateImport } from '../keywords/import-paths';
import type { LibraryDefinition } from '../keywords/library';
import { resourceOwner } from '../keywords/owner';
import { listenersOf } from '../listeners/listeners';
import type { Import, Problem } from '../model';
import { problemAt } from '../problems';
import { type Task, whenReady } from '../task';
import { defineVariables } from '../variables/definitions';
import { readVariableFile } from '../variables/files/read-variables';
import { describeError, explainingErrors } from './describe-error';
import type { OpenLibrary, Run } from './run';

/** A setting, or the same made by a keyword, which has no place in a file and replaces earlier variables. */
export interface ImportRequest extends Partial<Pick<Import, 'source' | 'line'>> {
  readonly name: string;
  readonly args: readonly Value[];
  readonly alias?: string;
  readonly overwrite?: boolean;
}

const SETTINGS = {
  LIBRARY: { title: 'Library', perform: importLibrary },
  RESOURCE: { title: 'Resource', perform: importResource },
  VARIABLES: { title: 'Variables', perform: importVariables },
} as const;

/** A failed import is an execution error, and the others go on. */
export function* importAll(run: Run, imports: readonly Import[]): Task<void> {
  for (const setting of imports) {
    const { title, perform } = SETTINGS[setting.type];
    try {
      if (setting.name === '') throw new DataError(`${title} setting requires value.`);
      yield* perform(run, setting);
    } catch (error) {
      run.log.report(problemAt(setting, 'ERROR', describeError(error)));
    }
  }
}

export function* importLibrary(run: Run, request: ImportRequest): Task<void> {
  const { namespace, fullName } = run.suite;
  const located = yield* locate(run, 'LIBRARY', request);
  const own = run.extensions && (yield* run.extensions.findLibrary(located));
  const definition = own ?? (yield* run.catalog.find(located, run.context));
  const { library: original } = yield* openLibrary(run, definition, request.args);
  const { alias } = request;
  const name = alias ? yield* whenReady(() => run.scopes.current.replaceString(alias)) : definition.name;
  const earlier = namespace.scope.libraries.find((imported) => imported.name === name);
  if (!earlier) {
    const standardName = definition.standard ? definition.name : undefined;
    const library = (alias && original.copy?.()) || original;
    const imported = { name, standardName, definition, original, library, keywords: library.keywords };
    namespace.change({ libraries: [...namespace.scope.libraries, imported] });
    if (run.listeners)
      yield* run.listeners.announceImport({ kind: 'library', library: imported }, asImport('LIBRARY', request));
    if (library.listening) listenersOf(run).addLibrary(imported, library.listening);
  } else if (earlier.original !== original) {
    const what =
      earlier.definition === definition
        ? `library '${name}' with different arguments`
        : `another library with name '${name}'`;
    run.log.report(
      problemAt(request, 'WARN', `Suite '${fullName}' has already imported ${what}. This import is ignored.`),
    );
  }
}

function* openLibrary(run: Run, definition: LibraryDefinition, cells: readonly Value[]): Task<OpenLibrary> {
  const options = { owner: `Library '${definition.name}'`, languages: run.languages, ...definition.conversion };
  const given = yield* whenReady(() => resolveArguments(definition.args, cells, run.scopes.current, options));
  const args = [given.positional, given.named];
  const known = run.libraries.find((open) => open.definition === definition && equals(open.args, args));
  if (known) return known;
  const open = { definition, args, library: yield* definition.open(given, run.context) };
  run.libraries.push(open);
  return open;
}

/** Tells the suite's libraries that it, or one of its tests, starts. */
export function* startLibraries({ suite, context }: Run): Task<void> {
  for (const { library } of suite.namespace.scope.libraries) if (library.onStart) yield* library.onStart(context);
}

export function* importResource(run: Run, request: ImportRequest): Task<void> {
  const { namespace } = run.suite;
  const { overwrite = false } = request;
  const path = yield* locate(run, 'RESOURCE', request);
  const known = namespace.scope.resources.some(({ source }) => source === path);
  if (known && !overwrite) return;
  const report = (problem: Problem): void => run.log.report(problem);
  let built = run.resources.get(path);
  if (!built) {
    const resource = yield* whenReady(() =>
      buildResource(path, run.languages, run.host, report, run.extensions?.importLanguages),
    );
    built = { resource, owner: resourceOwner(resource) };
    run.resources.set(path, built);
    run.languages = [...new Set([...run.languages, ...resource.languages])];
  }
  const { resource, owner } = built;
  if (overwrite) run.scopes.importDefinitions(resource.variables);
  else defineVariables(run.scopes.current, resource.variables, report);
  if (!known) namespace.change({ resources: [...namespace.scope.resources, owner], languages: run.languages });
  yield* importAll(run, resource.imports);
  if (run.listeners) yield* run.listeners.announceImport({ kind: 'resource', resource }, asImport('RESOURCE', request));
}

export function* importVariables(run: Run, request: ImportRequest): Task<void> {
  const { variableFiles } = run.suite.namespace;
  const { overwrite = false } = request;
  const path = yield* locate(run, 'VARIABLES', request);
  const args = yield* resolving('VARIABLES', () => run.scopes.current.replaceList(request.args));
  if (!overwrite && variableFiles.some((file) => file.path === path && equals([...file.args], args))) return;
  variableFiles.push({ path, args });
  run.scopes.importVariables(yield* readVariableFile(path, args, run.host, run.extensions), { overwrite });
  if (run.listeners)
    yield* run.listeners.announceImport({ kind: 'variables', path, args }, asImport('VARIABLES', request));
}

function asImport(type: Import['type'], { name, args, alias, source, line }: ImportRequest): Import {
  return { type, name, args: args.map(safeStr), alias, source, line };
}

function* locate(run: Run, type: Import['type'], { name, source }: ImportRequest): Task<string> {
  const { host, searchPath } = run;
  const resolved = yield* resolving(type, () => run.scopes.current.replaceString(name));
  const directory = source === undefined ? host.workingDirectory : directoryName(source);
  return locateImport(type, resolved, [directory, ...searchPath], host.files);
}

function resolving<Result>(type: Import['type'], action: () => Result): Task<Result> {
  return whenReady(() => explainingErrors(`Replacing variables from setting '${SETTINGS[type].title}' failed`, action));
}
