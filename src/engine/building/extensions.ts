/** Where users' own code takes part in building a suite. */
import { DataError } from '../errors';
import type { Suite } from '../model';
import type { RunOptions } from '../options/run-options';
import type { BuiltFile, TestDefaults } from './from-tree';

/** Reads a format of the user's own. A suite with an empty name is named after its file. */
export interface SuiteParser {
  /** In lower case, with the leading dot. They win over the standard formats. */
  readonly extensions: readonly string[];
  parse(path: string, kind: 'suite' | 'init', inherited: TestDefaults): BuiltFile;
}

/** The loaded code of `--parser` and `--prerunmodifier`. */
export interface BuildExtensions {
  readonly parsers: readonly SuiteParser[];
  /** They see the suite before any test is selected. */
  readonly modifiers: readonly ((suite: Suite) => Suite)[];
}

/** For a host that cannot load users' code. Running without it would give misleading results, so that is refused. */
export function withoutExtensions(options: RunOptions): BuildExtensions {
  const { parsers, preRunModifiers, listeners, preRebotModifiers } = options;
  const needed = {
    parser: parsers,
    prerunmodifier: preRunModifiers,
    listener: listeners,
    prerebotmodifier: preRebotModifiers,
  };
  for (const [option, [value]] of Object.entries(needed)) {
    if (value !== undefined) {
      throw new DataError(`Option '--${option} ${value}' needs Python code to be loaded, which Robopad cannot do.`);
    }
  }
  return { parsers: [], modifiers: [] };
}
