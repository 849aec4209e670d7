/** Python libraries as the engine sees them. `robopad.libraries` does the importing and inspecting. */
import type { ResolvedArguments } from '../../engine/arguments/resolve';
import type { Conversion } from '../../engine/keywords/keyword';
import type { Library, LibraryDefinition } from '../../engine/keywords/library';
import { type LibraryScope, scopedInstance } from '../../engine/keywords/library-scope';
import type { Listener } from '../../engine/listeners/listener';
import type { Run } from '../../engine/running/run';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import type { Value } from '../../values/value';
import { contentOf } from './bridge/wire';
import { pythonTypes } from './conversion';
import { createKeywords, type KeywordFacts } from './keywords';
import type { Python } from './python';
import type { Signature } from './signature';

export interface LibraryFacts {
  /** A `robopad.libraries.LibraryCode`. */
  readonly code: Value;
  readonly name: string;
  readonly doc: string;
  readonly version: string;
  /** In upper case, and empty when the library does not say. */
  readonly docFormat: string;
  readonly source: string | null;
  readonly scope: LibraryScope;
  readonly args: Signature;
  /** Its custom converters, by class. */
  readonly converters: Value;
}

type ListenersOf = (instance: Value) => readonly Listener[];

export interface PythonLibraryDefinition extends LibraryDefinition {
  readonly facts: LibraryFacts;
}

export function importLibrary(
  python: Python,
  name: string,
  listenersOf: ListenersOf,
): PythonLibraryDefinition | undefined {
  const imported = python.enter('libraries.import_library', name);
  if (imported === null) return undefined;
  const facts = contentOf<LibraryFacts>(imported);
  const conversion: Conversion = {
    custom: pythonTypes(python.bridge, facts.converters, () => null),
    convert: facts.args.converts,
  };
  return {
    facts,
    name: facts.name,
    doc: facts.doc,
    standard: false,
    args: facts.args,
    conversion,
    *open(args, { run }) {
      const create = (): Value => instantiate(python, facts, args);
      const first = create();
      const listens = python.bridge.call('libraries.has_listeners', first) === true;
      const library = openLibrary(python, facts, run, create, first, listens ? listenersOf : undefined);
      if (library.keywords.length === 0 && !listens) {
        run.log.report({ level: 'WARN', text: `Imported library '${name}' contains no keywords.` });
      }
      return library;
    },
  };
}

function instantiate(python: Python, { code }: LibraryFacts, { positional, named }: ResolvedArguments): Value {
  return python.enter('libraries.instantiate', code, new PyTuple(positional), new PyDict(named));
}

/** `first` is the instance that its keywords are read from. Only a global library goes on using it. */
function openLibrary(
  python: Python,
  facts: LibraryFacts,
  run: Run,
  create: () => Value,
  first: Value,
  listenersOf?: ListenersOf,
): Library {
  const { code, scope, source } = facts;
  const report = (text: string): void =>
    run.log.report({ level: 'ERROR', text: `Error in library '${facts.name}': ${text}`, source: source ?? undefined });
  const inspect = (instance: Value): KeywordFacts[] => contentOf(python.enter('libraries.keywords', code, instance));

  function bind(described: readonly KeywordFacts[], reportProblem: (text: string) => void): Library {
    const instance = scopedInstance(scope, run, scope === 'GLOBAL' ? () => first : create);
    const custom = pythonTypes(python.bridge, facts.converters, instance);
    const library = {
      keywords: createKeywords(described, { python, instance, custom, report: reportProblem }),
      instance,
      listening: listenersOf && { scope, listeners: () => listenersOf(instance()) },
      reload(): void {
        library.keywords = createKeywords(inspect(instance()), { python, instance, custom, report });
      },
      copy: () => bind(described, () => undefined),
    };
    return library;
  }
  return bind(inspect(first), report);
}
