/** JavaScript listeners as the engine sees them. */
import { DataError } from '../../../engine/errors';
import type { ImportedLibrary } from '../../../engine/keywords/namespace';
import type { Implementation } from '../../../engine/listeners/implementation';
import type { Listener, Notice } from '../../../engine/listeners/listener';
import { METHOD_NAMES, STEP_METHODS } from '../../../engine/listeners/methods';
import type { Run } from '../../../engine/running/run';
import type { Task } from '../../../engine/task';
import { cachedByIdentity } from '../../../text/cache';
import type { Calls } from '../calls';
import { describeWithTraceback } from '../errors';
import { toScript } from '../values';
import { DataViews } from './data-views';
import { resultView } from './result-views';
import { createView } from './view';

const CANNOT_WAIT = new Set([...STEP_METHODS, 'log_message', 'message']);

const dataViewsOf = cachedByIdentity((run: Run) => new DataViews(run));

/** What a library has in its member `listener`: one object or several. Whatever has no listener method is passed over. */
export function listenersIn(library: object): object[] {
  const given: unknown[] = [Reflect.get(library, 'listener')].flat();
  return given.flatMap((code) => (typeof code === 'object' && code !== null && methodsOf(code).size > 0 ? [code] : []));
}

/** Throws a `DataError` for an invalid one. */
export function createListener(name: string, code: object, calls: Calls, run: Run): Listener {
  const methods = methodsOf(code);
  const priority: unknown = Reflect.get(code, 'priority') ?? 0;
  if (typeof priority !== 'number' || Number.isNaN(priority)) {
    throw new DataError(`Invalid listener priority '${String(priority)}'.`);
  }
  for (const [method, own] of methods) {
    if (CANNOT_WAIT.has(method) && Reflect.get(code, own)[Symbol.toStringTag] === 'AsyncFunction') {
      throw new DataError(`Method '${own}' cannot be async. Nothing can wait for a step's or a message's listener.`);
    }
  }
  return {
    name,
    version: 3,
    priority,
    methods,
    *call(method, notice, mayWait): Task<void> {
      const args = argumentsOf(dataViewsOf(run), method, notice);
      try {
        yield* calls.run(() => {
          const result: unknown = Reflect.apply(Reflect.get(code, methods.get(method) ?? method), code, args);
          return mayWait ? result : undefined;
        });
      } catch (error) {
        throw new DataError(describeWithTraceback(error));
      }
    },
  };
}

/** A leading underscore keeps a library's method from becoming a keyword. */
function methodsOf(code: object): Map<string, string> {
  return new Map(
    METHOD_NAMES.flatMap((method): [string, string][] => {
      const camelCase = method.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
      const own = [camelCase, `_${camelCase}`].find((name) => typeof Reflect.get(code, name) === 'function');
      return own === undefined ? [] : [[method, own]];
    }),
  );
}

function argumentsOf(views: DataViews, method: string, notice: Notice): unknown[] {
  switch (notice.kind) {
    case 'start':
    case 'end': {
      const { activity } = notice;
      const { implementation } = activity;
      const isSpecific = implementation && method.endsWith(`_${implementation.kind}_keyword`);
      return [
        views.ofActivity(activity),
        ...(isSpecific ? [implementationView(views, implementation)] : []),
        resultView(activity),
      ];
    }
    case 'logged':
    case 'reported':
      return [resultView(notice.message)];
    case 'library':
      return [libraryView(notice.library), views.of(notice.importer)];
    case 'resource':
      return [views.of(notice.resource), views.of(notice.importer)];
    case 'variables':
      return [{ source: notice.path, args: notice.args.map((value) => toScript(value)) }, views.of(notice.importer)];
    case 'file':
      return [notice.path];
    case 'close':
      return [];
  }
}

function implementationView(views: DataViews, implementation: Implementation): object {
  switch (implementation.kind) {
    case 'user':
      return views.of(implementation.keyword, implementation.owner);
    case 'library': {
      const { name, doc, tags, source, line } = implementation.keyword;
      const library = implementation.owner && libraryView(implementation.owner);
      return Object.freeze({ name, doc, tags: Object.freeze([...tags]), source, line, library });
    }
    case 'invalid':
      return createView({
        name: { get: () => implementation.name },
        error: {
          get: () => implementation.error,
          set(error): void {
            implementation.error = error === undefined || error === null ? undefined : String(error);
          },
        },
      });
  }
}

function libraryView({ name, definition, library }: ImportedLibrary): object {
  return createView({
    name: { get: () => name },
    originalName: { get: () => definition.name },
    keywords: { get: () => Object.freeze(library.keywords.map((keyword) => keyword.name)) },
    instance: { get: () => toScript(library.instance()) },
  });
}
