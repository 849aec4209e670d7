/** All that is loaded together with Python. */

import type { TypeHint } from '../../engine/extensions';
import type { LibraryDefinition } from '../../engine/keywords/library';
import type { ExpressionScope } from '../../expressions/scope';
import type { Value } from '../../values/value';
import { readTypeHint } from './conversion';
import { createEvaluator } from './evaluate';
import { importLibrary } from './library';
import type { Python, Surroundings } from './python';
import { readVariableFile } from './variable-files';

export { startPython } from './python';

interface Parts {
  evaluate(source: string, scope: ExpressionScope): Value;
  /** `undefined` when there is no module of that name. */
  findLibrary(name: string): LibraryDefinition | undefined;
  readTypeHint(hint: Value): TypeHint;
  readVariables(name: string, args: readonly Value[]): [name: string, value: Value][];
}

export function createParts(python: Python, surroundings: Surroundings): Parts {
  const definitions = new Map<string, LibraryDefinition | undefined>();
  return {
    evaluate: createEvaluator(python),
    findLibrary(name): LibraryDefinition | undefined {
      if (!definitions.get(name)) definitions.set(name, importLibrary(python, name, surroundings));
      return definitions.get(name);
    },
    readTypeHint: (hint) => readTypeHint(python.bridge, hint),
    readVariables: (name, args) => readVariableFile(python, name, args),
  };
}
