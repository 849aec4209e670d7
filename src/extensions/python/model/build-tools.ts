/** The Python code that takes part in building a suite. `robopad.tools` imports and calls it. */
import type { BuildExtensions, SuiteParser } from '../../../engine/building/extensions';
import { DataError } from '../../../engine/errors';
import type { Suite } from '../../../engine/model';
import { type Disk, splitNameAndArguments } from '../../../engine/options/option-paths';
import type { RunOptions } from '../../../engine/options/run-options';
import { findLanguage, type HeaderName, type Language, type TranslatedSetting } from '../../../syntax/languages';
import { resolvePath } from '../../../text/paths';
import { PyTuple } from '../../../values/containers/tuple';
import type { Value } from '../../../values/value';
import { contentOf, Data } from '../bridge/wire';
import type { Python } from '../python';
import { defaultsFrom, describeDefaults, type WrittenDefaults } from './defaults';
import type { Draft, Mirrors } from './mirrors';

interface LanguageFacts extends Omit<Language, 'headers' | 'settings'> {
  readonly headers: readonly [HeaderName, string][];
  readonly settings: readonly [TranslatedSetting, string][];
}

export function loadBuildTools(python: Python, mirrors: Mirrors, options: RunOptions, disk: Disk): BuildExtensions {
  return {
    languages: options.languages.flatMap((name) => findLanguage(name) ?? importLanguages(python, name, disk)),
    parsers: options.parsers.map((text) => importParser(python, mirrors, nameAndArguments(text, disk))),
    modifiers: options.preRunModifiers.map((text) => (suite) => {
      const described = mirrors.message(() => mirrors.refer({ family: 'data', target: suite }));
      python.enter('tools.modify_suite', described, ...nameAndArguments(text, disk));
      return suite;
    }),
  };
}

function nameAndArguments(text: string, disk: Disk): [name: Value, args: Value] {
  const { name, args } = splitNameAndArguments(text, disk);
  return [name, new PyTuple(args)];
}

/** For a `Language:` line, whose own error says that there is none. */
export function tryImportingLanguages(python: Python, name: string, disk: Disk): Language[] | undefined {
  try {
    return importLanguages(python, name, disk);
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

function importLanguages(python: Python, name: string, { files, workingDirectory }: Disk): Language[] {
  const path = resolvePath(workingDirectory, name);
  const isPath = files.status(path) !== undefined;
  try {
    return contentOf<LanguageFacts[]>(python.enter('tools.import_languages', isPath ? path : name)).map(
      ({ headers, settings, ...rest }) => ({ ...rest, headers: new Map(headers), settings: new Map(settings) }),
    );
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const unknown = isPath ? '' : `No language with name '${name}' found. `;
    throw new DataError(`Invalid value for option '--language': ${unknown}${error.message}`);
  }
}

function importParser(python: Python, mirrors: Mirrors, named: readonly Value[]): SuiteParser {
  const { code, extensions } = contentOf<{ code: Value; extensions: string[] }>(
    python.enter('tools.import_parser', ...named),
  );
  return {
    extensions,
    parse(path, kind, inherited) {
      const parsed = python.enter('tools.parse', code, path, kind === 'init', new Data(describeDefaults(inherited)));
      const { suite, defaults } = contentOf<{ suite: Draft | number; defaults: WrittenDefaults }>(parsed);
      // Python has checked that it is a suite.
      return { suite: mirrors.adopt(suite) as Suite, defaults: defaultsFrom(defaults) };
    },
  };
}
