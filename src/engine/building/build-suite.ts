import { hasTests, withoutEmptySuites } from '../../results/selection';
import type { Language } from '../../syntax/languages';
import { DataError } from '../errors';
import type { ReportProblem, Suite } from '../model';
import type { Disk } from '../options/option-paths';
import type { RunOptions } from '../options/run-options';
import { configureSuite } from './configure';
import { readDataFile } from './data-files';
import { discoverSources, type SuiteSource } from './discovery';
import { type BuildExtensions, type SuiteParser, withoutCode } from './extensions';
import { type BuiltFile, NO_DEFAULTS, suiteFromTree, type TestDefaults } from './from-tree';
import { suiteFromJson } from './json-data';
import { combinedName, suiteNameFromPath } from './suite-name';

const DEFAULT_EXTENSIONS = ['.robot', '.rbt', '.robot.rst', '.robot.md'];

interface Build {
  readonly disk: Disk;
  readonly report: ReportProblem;
  readonly parsers: readonly SuiteParser[];
  /** A language that one file switches on stays on for the files after it. */
  readonly languages: Set<Language>;
  readonly importLanguages: BuildExtensions['importLanguages'];
  readonly keepsCurdir: boolean | undefined;
}

/** The suite that the paths and the options describe. Throws a DataError when there is nothing to run. */
export function buildSuite(
  paths: readonly string[],
  options: RunOptions,
  disk: Disk,
  report: ReportProblem,
  code: BuildExtensions = withoutCode(options),
): Suite {
  const { parsers, modifiers, readResult, importLanguages, keepsCurdir } = code;
  const languages = new Set(code.languages);
  const chosen = options.extension?.split(':').map((extension) => extension.toLowerCase().replace(/^\.*/, '.'));
  const extensions = [...(chosen ?? DEFAULT_EXTENSIONS), ...parsers.flatMap((parser) => parser.extensions)];
  const sources = discoverSources(paths, { extensions, patterns: options.parseInclude }, disk, report);
  const whole = buildSource(sources, NO_DEFAULTS, { disk, report, parsers, languages, importLanguages, keepsCurdir });

  // Each path that was given must have tests, unless --runemptysuite keeps it in spite of that.
  const several = paths.length > 1;
  const empty = options.runEmptySuite
    ? undefined
    : (several ? whole.suites : [whole]).find((suite) => !hasTests(suite));
  if (empty) throw new DataError(`Suite '${empty.name}' contains no tests or tasks.`);
  const pruned = several ? { ...whole, suites: whole.suites.map(withoutEmptySuites) } : withoutEmptySuites(whole);
  const modified = modifiers.reduce((suite, modify) => modify(suite), pruned);
  if (modifiers.length > 0 && !options.runEmptySuite && !hasTests(modified)) {
    throw new DataError(
      `Suite '${modified.name || combinedName(modified.suites)}' contains no tests after model modifiers.`,
    );
  }
  return configureSuite(modified, options, disk, readResult);
}

function buildSource(source: SuiteSource, inherited: TestDefaults, build: Build): Suite {
  if (source.kind === 'file') {
    const { suite } = buildFile(source.path, 'suite', inherited, build);
    const extension = parserFor(source.path, build)?.extension;
    return { ...suite, name: suite.name || suiteNameFromPath(source.path, 'file', extension) };
  }
  const { path, initFile, children } = source;
  const { suite, defaults } = initFile
    ? buildFile(initFile, 'init', inherited, build)
    : { suite: emptySuite(path), defaults: inherited };
  return {
    ...suite,
    name: path === undefined ? '' : suite.name || suiteNameFromPath(path, 'directory'),
    source: path,
    suites: [...suite.suites, ...children.map((child) => buildSource(child, defaults, build))],
  };
}

export function emptySuite(source: string | undefined): Suite {
  const resource = { source, doc: '', imports: [], variables: [], keywords: [], languages: [] };
  return { name: '', doc: '', metadata: [], source, rpa: false, resource, suites: [], tests: [] };
}

/** The parser with the longest extension that fits. */
function parserFor(path: string, { parsers }: Build): { parser: SuiteParser; extension: string } | undefined {
  return parsers
    .flatMap((parser) => parser.extensions.map((extension) => ({ parser, extension })))
    .filter(({ extension }) => path.toLowerCase().endsWith(extension))
    .sort((first, second) => second.extension.length - first.extension.length)[0];
}

function buildFile(path: string, kind: 'suite' | 'init', inherited: TestDefaults, build: Build): BuiltFile {
  const { disk, report, languages, importLanguages, keepsCurdir } = build;
  try {
    const custom = parserFor(path, build);
    if (custom) return custom.parser.parse(path, kind, inherited);
    const data = readDataFile(path, { kind, languages: [...languages], importLanguages, files: disk.files, report });
    if (data.format === 'json') return { suite: suiteFromJson(data.text), defaults: inherited };
    for (const language of data.tree.languages) languages.add(language);
    return suiteFromTree(data.tree, { ...data.origin, keepsCurdir }, inherited, report);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const hint = error.message.startsWith('UnicodeDecodeError') ? '\nThe file must be saved as UTF-8.' : '';
    throw new DataError(`Parsing '${path}' failed: ${error.message}${hint}`);
  }
}
