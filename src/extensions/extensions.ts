/** Decides whose a library, a variable file or an expression is, and starts that language only then. */
import type { Extensions } from '../engine/extensions';
import { STANDARD_LIBRARIES } from '../libraries/catalog';
import { PythonSession, type SessionSetup } from './python/session';

export interface UserCode extends Extensions {
  readonly python: PythonSession;
}

/** For one run. */
export function createExtensions(setup: SessionSetup): UserCode {
  const python = new PythonSession(setup);
  const ownModules = new Map<string, boolean>();
  return {
    python,
    attach(run): void {
      python.run = run;
    },
    *findLibrary(name) {
      if (STANDARD_LIBRARIES.has(name)) return undefined;
      if (!name.startsWith('/') && !python.mayImport(name.split('.')[0] ?? name)) return undefined;
      return (yield* python.ready()).findLibrary(name);
    },
    *readVariables(name, args) {
      return (yield* python.ready()).readVariables(name, args);
    },
    evaluate: (source, scope) => python.now().evaluate(source, scope),
    // Once Python runs, users' code may have changed any module, so the native ones are no longer used.
    hasModule(name): boolean {
      if (python.started) return true;
      if (!ownModules.has(name)) ownModules.set(name, python.hasOwnModule(name));
      return ownModules.get(name) === true;
    },
  };
}
