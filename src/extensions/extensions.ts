/** Decides whose a library, a variable file or an expression is, and starts that language only then. */
import { withoutCode } from '../engine/building/extensions';
import type { Extensions } from '../engine/extensions';
import type { Run } from '../engine/running/run';
import { load, type Task } from '../engine/task';
import { STANDARD_LIBRARIES } from '../libraries/catalog';
import type { Language } from '../syntax/languages';
import { resolvePath } from '../text/paths';
import type { ScriptSession } from './javascript/session';
import { isScriptPath } from './outline/script/script-paths';
import { PythonSession, type SessionSetup } from './python/session';

export interface UserCode extends Extensions {
  readonly python: PythonSession;
}

/** For one run. */
export function createExtensions(setup: SessionSetup): UserCode {
  const python = new PythonSession(setup);
  const ownModules = new Map<string, boolean>();
  const ownLanguages = new Map<string, readonly Language[] | undefined>();
  let current: Run | undefined;
  let scripts: ScriptSession | undefined;

  function* scriptSession(): Task<ScriptSession> {
    if (scripts) return scripts;
    if (!current) throw new Error('JavaScript can be used only in a run.');
    const { ScriptSession } = yield* load(() => import('./javascript/session'));
    scripts = yield* ScriptSession.start(current.context);
    return scripts;
  }

  return {
    python,
    async loadForBuild(options, log) {
      const { parsers, preRunModifiers, languages } = options;
      const mayBeFile = (name: string): boolean => /[./]/.test(name) || python.hasOwnModule(name);
      // A misspelt language is not worth the wait for Python.
      if (parsers.length + preRunModifiers.length === 0 && !languages.some(mayBeFile)) return withoutCode(options);
      python.log = log;
      return (await python.start()).loadForBuild(options);
    },
    importLanguages(name): readonly Language[] | undefined {
      const { files, workingDirectory } = setup.host;
      const isFile = name.endsWith('.py') && files.status(resolvePath(workingDirectory, name)) !== undefined;
      if (!isFile && !(/^[\w.]+$/.test(name) && python.hasOwnModule(name.replace(/\..*/, '')))) return undefined;
      const languages = ownLanguages.get(name) ?? python.now().importLanguages(name);
      ownLanguages.set(name, languages);
      return languages;
    },
    attach(run): void {
      current = run;
      python.run = run;
      python.log = run.log;
    },
    detach: () => scripts?.close(),
    *findLibrary(name) {
      if (STANDARD_LIBRARIES.has(name)) return python.started?.standardLibraries.get(name);
      if (isScriptPath(name)) return (yield* scriptSession()).findLibrary(name);
      if (!name.startsWith('/') && !python.mayImport(name.split('.')[0] ?? name)) return undefined;
      return (yield* python.ready()).findLibrary(name);
    },
    *createListener(name, args) {
      if (current && isScriptPath(name)) return (yield* scriptSession()).createListener(name, args, current);
      return (yield* python.ready()).createListener(name, args);
    },
    *readVariables(name, args) {
      if (isScriptPath(name)) return yield* (yield* scriptSession()).readVariables(name, args);
      return (yield* python.ready()).readVariables(name, args);
    },
    evaluate: (source, scope) => python.now().evaluate(source, scope),
    readTypeHint: (hint) => python.now().readTypeHint(hint),
    // Once Python runs, users' code may have changed any module, so the native ones are no longer used.
    hasModule(name): boolean {
      if (python.started) return true;
      if (!ownModules.has(name)) ownModules.set(name, python.hasOwnModule(name));
      return ownModules.get(name) === true;
    },
  };
}
