/** The standard libraries' keywords as the methods of `robot.libraries`. */
import { convertArgument } from '../../../engine/arguments/convert-argument';
import { layoutOf } from '../../../engine/arguments/layout';
import type { ResolvedArguments } from '../../../engine/arguments/resolve';
import type { ArgumentSpec, Parameter } from '../../../engine/arguments/spec';
import { DataError } from '../../../engine/errors';
import type { KeywordContext } from '../../../engine/keywords/context';
import type { DeclaredLibrary } from '../../../engine/keywords/declare';
import type { LibraryKeyword } from '../../../engine/keywords/keyword';
import { PyError } from '../../../values/errors';
import { toList } from '../../../values/iterate';
import { str } from '../../../values/repr';
import { PyObject, type Value } from '../../../values/value';
import { plainParameters } from '../../parameters';
import type { Services } from '../bridge/bridge';
import { Data, Live } from '../bridge/wire';
import type { Surroundings } from '../python';
import { namedArguments } from './objects';

/** The state behind one object of a class of `robot.libraries`. */
class OpenedLibrary extends PyObject {
  readonly typeName = 'library';

  constructor(readonly keywords: readonly LibraryKeyword[]) {
    super();
  }
}

export function standardLibraryServices(
  libraries: ReadonlyMap<string, DeclaredLibrary>,
  surroundings: Surroundings,
): Services {
  function find(name: Value): DeclaredLibrary {
    const library = libraries.get(str(name));
    if (!library) throw new DataError(`No library '${str(name)}' found.`);
    return library;
  }
  function context(): KeywordContext {
    if (!surroundings.run) throw new PyError('RobotNotRunningError', 'Cannot access execution context');
    return surroundings.run.context;
  }
  return {
    describe_library(name) {
      const library = find(name);
      const keywords = library.describe().map(({ name, doc, args }) => ({ name, doc, parameters: describe(args) }));
      return new Data({ doc: library.doc, parameters: describe(library.args), keywords });
    },
    *open_library(name, positional, named) {
      const library = find(name);
      const { keywords } = yield* library.open(fitted(library.args, positional, named), context());
      return new OpenedLibrary(keywords);
    },
    call_keyword(library, name, positional, named) {
      const keyword =
        library instanceof OpenedLibrary ? library.keywords.find((each) => each.name === name) : undefined;
      return keyword?.invoke(fitted(keyword.args, positional, named), context());
    },
  };
}

function describe(spec: ArgumentSpec): object[] {
  return plainParameters(spec, (value) => new Live(value));
}

/** Python has checked the call against the signature. The keywords' code relies on the declared types too. */
function fitted(spec: ArgumentSpec, positional: Value, named: Value): ResolvedArguments {
  const layout = layoutOf(spec);
  const converted = (parameter: Parameter | undefined, value: Value): Value =>
    parameter ? convertArgument(parameter, value, {}) : value;
  return {
    positional: toList(positional).map((value, index) =>
      converted(layout.positional[index] ?? layout.varPositional, value),
    ),
    named: namedArguments(named).map(([name, value]) => [
      name,
      converted(layout.byName.get(name) ?? layout.varNamed, value),
    ]),
  };
}
