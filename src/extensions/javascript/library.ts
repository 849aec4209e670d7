import type { ResolvedArguments } from '../../engine/arguments/resolve';
import type { ArgumentSpec } from '../../engine/arguments/spec';
import type { KeywordContext } from '../../engine/keywords/context';
import type { Library, LibraryDefinition } from '../../engine/keywords/library';
import { scopedInstance } from '../../engine/keywords/library-scope';
import type { Listener } from '../../engine/listeners/listener';
import { listInBrackets } from '../../text/wording';
import { safeStr } from '../../values/robot-view';
import { ANY_ARGUMENTS, scopeNamed } from '../outline/facts';
import type { ScriptOutline } from '../outline/script/library';
import { callArguments } from './arguments';
import type { Calls } from './calls';
import { failedAction } from './errors';
import { findKeywords } from './keywords';
import { createListener, listenersIn } from './listeners/listener';
import { isClass } from './members';
import { scriptObjectOf } from './values';

/** The default export when that is an object or a function, and else all the exports. */
export function mainExport(exports: unknown): object {
  const all: object = Object(exports);
  const main: unknown = 'default' in all ? all.default : undefined;
  return (typeof main === 'object' || typeof main === 'function' ? main : null) ?? all;
}

/** The source does not show the constructor of a class that a function makes. */
export function constructorArguments({ partial, args }: ScriptOutline, main: object): ArgumentSpec {
  return isClass(main) && partial && args.parameters.length === 0 ? ANY_ARGUMENTS : args;
}

export function defineLibrary(outline: ScriptOutline, exports: unknown, calls: Calls): LibraryDefinition {
  const main = mainExport(exports);
  const args = constructorArguments(outline, main);
  const scope = isClass(main) ? scopeNamed(Reflect.get(main, 'scope')) : 'GLOBAL';

  function holderFor(given: ResolvedArguments, context: KeywordContext): () => object {
    if (!isClass(main)) return () => (typeof main === 'function' ? Object(exports) : main);
    return scopedInstance(scope, context.run, () => {
      try {
        return new main(...callArguments(args, given));
      } catch (error) {
        throw failedAction(`Initializing library '${outline.name}' with ${describeArguments(given)}`, error);
      }
    });
  }

  return {
    name: outline.name,
    doc: outline.doc,
    standard: false,
    args,
    *open(given, context) {
      const create = (report: (text: string) => void): Library => {
        const holder = holderFor(given, context);
        const keywords = findKeywords({ outline, calls, holder }, report);
        const listeners = (): Listener[] =>
          listenersIn(holder()).map((code) => createListener(outline.name, code, calls, context.run));
        const listening = listenersIn(holder()).length > 0 ? { scope, listeners } : undefined;
        return {
          keywords,
          instance: () => scriptObjectOf(holder()),
          copy: () => create(() => undefined),
          listening,
        };
      };
      const library = create((text) =>
        context.run.log.report({
          level: 'ERROR',
          text: `Error in library '${outline.name}': ${text}`,
          source: outline.source,
        }),
      );
      if (library.keywords.length === 0 && !library.listening)
        context.log(`Imported library '${outline.name}' contains no keywords.`, 'WARN');
      return library;
    },
  };
}

function describeArguments({ positional, named }: ResolvedArguments): string {
  const texts = [...positional.map(safeStr), ...named.map(([name, value]) => `${name}=${safeStr(value)}`)];
  return texts.length === 0 ? 'no arguments' : `arguments ${listInBrackets(texts)}`;
}
