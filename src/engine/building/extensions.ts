/** Where users' own code takes part in building a suite. */
import { findLanguage, type Language } from '../../syntax/languages';
import type { ImportLanguages } from '../../syntax/parse';
import type { Suite } from '../model';
import type { RunOptions } from '../options/run-options';
import type { BuiltFile, TestDefaults } from './from-tree';
import { languagesFromOptions } from './languages';
import type { ReadResult } from './rerun';

/** Reads a format of the user's own. A suite with an empty name is named after its file. */
export interface SuiteParser {
  /** In lower case, with the leading dot. They win over the standard formats. */
  readonly extensions: readonly string[];
  parse(path: string, kind: 'suite' | 'init', inherited: TestDefaults): BuiltFile;
}

/** What `--language`, `--parser` and `--prerunmodifier` name, loaded. */
export interface BuildExtensions {
  readonly languages: readonly Language[];
  readonly importLanguages?: ImportLanguages;
  readonly parsers: readonly SuiteParser[];
  /** They see the suite before any test is selected. */
  readonly modifiers: readonly ((suite: Suite) => Suite)[];
  /** For `--rerunfailed` and `--rerunfailedsuites`, which have no effect without it. */
  readonly readResult?: ReadResult;
  /** For a suite that is built to be documented. */
  readonly keepsCurdir?: boolean;
}

export function needsCodeToBuild({ languages, parsers, preRunModifiers }: RunOptions): boolean {
  return parsers.length + preRunModifiers.length > 0 || !languages.every((name) => findLanguage(name));
}

export function withoutCode({ languages }: RunOptions): BuildExtensions {
  return { languages: languagesFromOptions(languages), parsers: [], modifiers: [] };
}
