/** Libraries that a program hands to `run`. */
import { AsyncLocalStorage } from 'node:async_hooks';
import type { KeywordContext } from '../engine/keywords/context';
import type { LibraryCatalog, LibraryDefinition } from '../engine/keywords/library';
import { createApi } from '../extensions/javascript/api';
import { Calls } from '../extensions/javascript/calls';
import { defineLibrary } from '../extensions/javascript/library';
import type * as LibraryApi from '../extensions/javascript/robopad';
import { Timers } from '../extensions/javascript/timers';
import { unreadLibrary } from '../extensions/outline/script/library';
import { withSpecFiles } from '../libdoc/specs/catalog';
import { standardLibraries } from '../libraries/catalog';

interface Session {
  readonly calls: Calls;
  readonly api: typeof LibraryApi;
}

/** Several runs may go on at once, and a keyword's code must find its own. */
const running = new AsyncLocalStorage<{ session?: Session }>();

/** Calls `start` with a catalog of the given libraries and those that `robopad run` has. */
export function withLibraries<Outcome>(
  libraries: Readonly<Record<string, object>>,
  start: (catalog: LibraryCatalog) => Outcome,
): Outcome {
  const invalid = Object.keys(libraries).find((name) => Object(libraries[name]) !== libraries[name]);
  if (invalid !== undefined) throw new TypeError(`Library '${invalid}' must be an array, an object or a class.`);
  const others = withSpecFiles(standardLibraries);
  const state: { session?: Session } = {};
  const definitions = new Map<string, LibraryDefinition>();
  return running.run(state, start, {
    *find(name, context) {
      if (!Object.hasOwn(libraries, name)) return yield* others.find(name, context);
      state.session ??= openSession(context);
      const library = libraries[name];
      const exports = { default: Array.isArray(library) ? { library } : library };
      const definition =
        definitions.get(name) ?? defineLibrary(unreadLibrary(name, name), exports, state.session.calls);
      definitions.set(name, definition);
      return definition;
    },
  });
}

function openSession(context: KeywordContext): Session {
  // The program's code keeps the real timers, so these never call back.
  const calls = new Calls(context, new Timers(() => undefined));
  return { calls, api: createApi(context, calls) };
}

export function currentApi(): typeof LibraryApi {
  const api = running.getStore()?.session?.api;
  if (!api) throw new Error("This can be called only by a keyword of a library that was given to 'run'.");
  return api;
}
