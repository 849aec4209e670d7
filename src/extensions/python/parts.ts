/** All that is loaded together with Python. */
import type { BuildExtensions } from '../../engine/building/extensions';
import type { TypeHint } from '../../engine/extensions';
import type { LibraryDefinition } from '../../engine/keywords/library';
import type { Listener } from '../../engine/listeners/listener';
import type { RunOptions } from '../../engine/options/run-options';
import type { ExpressionScope } from '../../expressions/scope';
import type { Replay } from '../../results/plain-result';
import type { ImportLanguages } from '../../syntax/parse';
import type { Value } from '../../values/value';
import { readTypeHint } from './conversion';
import { createEvaluator } from './evaluate';
import { importLibrary } from './library';
import { loadBuildTools, tryImportingLanguages } from './model/build-tools';
import { importListener, libraryListeners } from './model/listeners';
import { Mirrors } from './model/mirrors';
import { modelServices } from './model/model-services';
import { modifyResult, resultServices } from './model/results';
import type { Python, Surroundings } from './python';
import { readVariableFile } from './variable-files';

export { startPython } from './python';

interface Parts {
  evaluate(source: string, scope: ExpressionScope): Value;
  /** `undefined` when there is no module of that name. */
  findLibrary(name: string): LibraryDefinition | undefined;
  readTypeHint(hint: Value): TypeHint;
  readVariables(name: string, args: readonly Value[]): [name: string, value: Value][];
  createListener(name: string, args: readonly string[]): Listener;
  readonly importLanguages: ImportLanguages;
  loadForBuild(options: RunOptions): BuildExtensions;
  modifyResult(result: Replay, modifiers: readonly string[], allowEmpty: boolean): Replay;
}

export function createParts(python: Python, surroundings: Surroundings): Parts {
  const definitions = new Map<string, LibraryDefinition | undefined>();
  const { host } = surroundings;
  const mirrors = new Mirrors();
  python.bridge.provide({ ...modelServices(mirrors, surroundings), ...resultServices(python.results, host) });
  const listenersOf = (instance: Value): Listener[] => libraryListeners(python, mirrors, instance);
  return {
    createListener: (name, args) => importListener(python, mirrors, name, args),
    importLanguages: (name) => tryImportingLanguages(python, name, host),
    loadForBuild: (options) => loadBuildTools(python, mirrors, options, host),
    modifyResult: (result, modifiers, allowEmpty) => modifyResult(python, host, result, modifiers, allowEmpty),
    evaluate: createEvaluator(python),
    findLibrary(name): LibraryDefinition | undefined {
      if (!definitions.get(name)) definitions.set(name, importLibrary(python, name, listenersOf));
      return definitions.get(name);
    },
    readTypeHint: (hint) => readTypeHint(python.bridge, hint),
    readVariables: (name, args) => readVariableFile(python, name, args),
  };
}
