/** The pure step from a parsed file to the model. Problems are reported in the order that Robot Framework finds them. */

import { withMetadata } from '../../results/metadata';
import type { Definition, SourceFile } from '../../syntax/tree';
import { stripAssignMark } from '../../syntax/variables';
import { settingsOf } from '../../syntax/walk';
import { DataError } from '../errors';
import type { Import, KeywordCall, ReportProblem, Resource, Suite, Test, VariableDefinition } from '../model';
import { findDefinitionTypeError } from '../variables/validation';
import { type FileContext, type FileOrigin, fileContext } from './file-context';
import { applyOwnTags, readSettings, type Settings } from './settings';
import { buildSteps } from './steps';
import { buildKeywords } from './user-keywords';

/** What initialization files hand down to the tests below them. */
export interface TestDefaults {
  readonly tags: readonly string[];
  readonly setup?: KeywordCall;
  readonly teardown?: KeywordCall;
  readonly timeout?: string;
}

export const NO_DEFAULTS: TestDefaults = { tags: [] };

export interface BuiltFile {
  /** Its name is empty unless the file gives one. */
  readonly suite: Suite;
  /** Those that were inherited, with the file's own on top. */
  readonly defaults: TestDefaults;
}

/** For a suite file or an initialization file. Throws a DataError when the file as a whole is unusable. */
export function suiteFromTree(
  tree: SourceFile,
  origin: FileOrigin,
  inherited: TestDefaults,
  report: ReportProblem,
): BuiltFile {
  const file = fileContext(origin, report);
  reportProblems(tree, file);
  const statements = settingsOf(tree);
  const settings = readSettings(statements, file);
  const defaults = readDefaults(settings, inherited, file);
  const metadata = statements.flatMap((statement) =>
    statement.kind === 'metadata' ? [[file.text(statement.name?.text ?? ''), file.text(statement.text)] as const] : [],
  );
  const rpa = tree.sections.some(({ kind }) => kind === 'tasks');
  if (rpa && tree.sections.some(({ kind }) => kind === 'tests')) {
    throw new DataError('One file cannot have both tests and tasks.');
  }
  const suite: Suite = {
    name: settings.value('Name') ?? '',
    doc: settings.doc,
    metadata: withMetadata([], metadata),
    source: origin.source,
    rpa,
    resource: { ...buildResourceParts(tree, settings, file), doc: '' },
    setup: settings.fixture('Suite Setup'),
    suites: [],
    tests: definitionsOf(tree, rpa ? 'tasks' : 'tests').map((node) => buildTest(node, settings, defaults, file)),
    teardown: settings.fixture('Suite Teardown'),
  };
  return { suite, defaults };
}

/** Throws a DataError when the file as a whole is unusable. */
export function resourceFromTree(tree: SourceFile, origin: FileOrigin, report: ReportProblem): Resource {
  const file = fileContext(origin, report);
  reportProblems(tree, file);
  const settings = readSettings(settingsOf(tree), file);
  return { ...buildResourceParts(tree, settings, file), doc: settings.doc };
}

function reportProblems({ problems }: SourceFile, file: FileContext): void {
  for (const { severity, message, token } of problems) {
    if (severity === 'fatal') throw new DataError(file.describe(token.line, message));
    file.report(severity === 'warning' ? 'WARN' : 'ERROR', token.line, message);
  }
}

function definitionsOf({ sections }: SourceFile, kind: 'tests' | 'tasks' | 'keywords'): Definition[] {
  return sections.flatMap((section) => (section.kind === kind ? section.body : []));
}

function readDefaults(settings: Settings, inherited: TestDefaults, file: FileContext): TestDefaults {
  const tags = settings.values('Test Tags') ?? [];
  for (const tag of tags.filter((text) => text.startsWith('-'))) {
    const message =
      `Setting tags starting with a hyphen like '${tag}' using the 'Test Tags' setting is deprecated. In Robot ` +
      `Framework 8.0 this syntax will be used for removing tags. Escape the tag like '\\${tag}' to use the literal ` +
      'value and to avoid this warning.';
    file.report('WARN', settings.find('Test Tags')?.line ?? 1, message);
  }
  return {
    tags: [...tags, ...inherited.tags],
    setup: settings.fixture('Test Setup', inherited.setup),
    teardown: settings.fixture('Test Teardown', inherited.teardown),
    timeout: settings.value('Test Timeout') ?? inherited.timeout,
  };
}

function buildTest(node: Definition, fileSettings: Settings, defaults: TestDefaults, file: FileContext): Test {
  const settings = readSettings(node.settings, file);
  const ownTags = settings.values('Tags');
  const defaultTags = (!ownTags && fileSettings.values('Default Tags')) || [];
  const template = settings.value('Template', fileSettings.value('Test Template')) || undefined;
  const { source, line } = file.place({ line: node.line });
  return {
    source,
    line,
    name: file.text(node.name.text),
    doc: settings.doc,
    tags: applyOwnTags([...defaults.tags, ...defaultTags], ownTags ?? []),
    timeout: settings.value('Timeout', defaults.timeout),
    template,
    // Each test has a setup and a teardown of its own, so that a modifier can change one test's.
    setup: settings.fixture('Setup', defaults.setup && { ...defaults.setup }),
    body: buildSteps(node.body, file, template),
    teardown: settings.fixture('Teardown', defaults.teardown && { ...defaults.teardown }),
  };
}

function buildResourceParts(tree: SourceFile, settings: Settings, file: FileContext): Omit<Resource, 'doc'> {
  const imports = settingsOf(tree).flatMap((statement): Import[] => {
    if (statement.kind !== 'import') return [];
    const { type, name, args, alias, line } = statement;
    const written = { name: file.text(name?.text ?? ''), args: file.cells(args), alias: file.text(alias?.text) };
    return [{ ...file.place({ line }), type, ...written }];
  });
  const variables = tree.sections
    .flatMap((section) => (section.kind === 'variables' ? section.body : []))
    .map(
      (row): VariableDefinition => ({
        ...file.place(row, [findDefinitionTypeError(stripAssignMark(row.name.text))]),
        name: file.text(stripAssignMark(row.name.text)),
        values: file.cells(row.values),
        separator: file.text(row.separator),
      }),
    );
  const keywords = buildKeywords(definitionsOf(tree, 'keywords'), settings.values('Keyword Tags') ?? [], file);
  return { source: file.source, imports, variables, keywords, languages: tree.languages };
}
