/** The language service: everything that an editor asks about Robot Framework files. It runs no user code. */
import type { RunOptions } from '../engine/options/run-options';
import { documentStandardLibrary } from '../libdoc/building/library';
import type { LibraryDoc } from '../libdoc/model';
import { STANDARD_LIBRARIES } from '../libraries/catalog';
import { cachedByIdentity } from '../text/cache';
import { resolvePath } from '../text/paths';
import { type Document, endOfLine, linesOf } from './analysis/document';
import { type Scope, scopeOf } from './analysis/scope';
import { type Environment, type StandardLibrary, Workspace } from './analysis/workspace';
import { diagnose } from './checks/diagnose';
import { finding } from './checks/finding';
import { EXPLANATIONS } from './explanations';
import { complete } from './features/completion';
import { describeCompletion, hover, inlayHints, signatureAt } from './features/describe';
import { docsService } from './features/docs';
import { extractKeyword } from './features/extract-keyword';
import { findDefinitions, findReferences, prepareRename, rename } from './features/navigation';
import { semanticTokens } from './features/semantic-tokens';
import { folds, outline } from './features/structure';
import { isHtmlSuite, isRobotData } from './file-kinds';
import { formatText } from './format';
import type { CodeAction, Diagnostic, LanguageService, Range, TextEdit } from './protocol';
import { touches } from './ranges';
import { CodeFileReader } from './readers/code-file-reader';
import { dataFileReader } from './readers/data-file-reader';
import { readFromSpec } from './readers/spec-file-reader';

/** The run's options that change what names mean, and where else to learn about imports. */
export interface ServiceOptions
  extends Partial<Pick<RunOptions, 'variables' | 'variableFiles' | 'languages' | 'preRunModifiers' | 'listeners'>>,
    Partial<Pick<Environment, 'searchPath' | 'readFile' | 'listSpecs'>> {
  /** What relative paths in the options start from. */
  readonly workingDirectory?: string;
}

const NOT_ROBOT_DATA = { refused: 'This is not a suite or resource file.' };

export async function createLanguageService(options: ServiceOptions = {}): Promise<LanguageService> {
  const codeFiles = new CodeFileReader();
  const workspace = await createWorkspace(options, codeFiles);

  function ask<Answer>(path: string, answer: (scope: Scope) => Answer): Answer | undefined {
    const document = workspace.holdsData(path) ? workspace.document(path) : undefined;
    return document && answer(scopeOf(workspace, document));
  }

  function diagnostics(path: string): Diagnostic[] {
    if ((isRobotData(path) || /\.x?html?$/i.test(path)) && isHtmlSuite(workspace.file(path)?.text ?? '')) {
      const start = { line: 1, column: 1 };
      return [
        finding('error', 'html-format', { start, end: start }, 'The HTML format is not supported.', {
          explanation: EXPLANATIONS.htmlFormat,
        }),
      ];
    }
    return ask(path, ({ document }) => diagnose(workspace, document)) ?? [];
  }

  function codeActions(path: string, range: Range): CodeAction[] {
    const fixes = diagnostics(path).flatMap((diagnostic) => (touches(diagnostic.range, range) ? diagnostic.fixes : []));
    const extraction = ask(path, (scope) => extractKeyword(scope, range));
    return extraction ? [...fixes, extraction] : fixes;
  }

  return {
    ...docsService(workspace),
    setFile: (path, text) => workspace.set(path, text),
    removeFile: (path) => workspace.remove(path),
    async prepare(): Promise<void> {
      // Following the imports brings in the files that were never set, and a language file can reveal more imports.
      do if (options.readFile) for (const document of workspace.documents()) scopeOf(workspace, document);
      while (await codeFiles.prepare(workspace));
    },
    learn: (libraries) => codeFiles.learn(workspace, libraries),
    diagnostics,
    codeActions,
    completions: (path, position) => ask(path, (scope) => complete(scope, position)) ?? [],
    describeCompletion: (path, label, detail) => ask(path, (scope) => describeCompletion(scope, label, detail)),
    hover: (path, position) => ask(path, (scope) => hover(scope, position)),
    signature: (path, position) => ask(path, (scope) => signatureAt(scope, position)),
    inlayHints: (path, range) => ask(path, (scope) => inlayHints(scope, range)) ?? [],
    definitions: (path, position) => ask(path, (scope) => findDefinitions(scope, position)) ?? [],
    references: (path, position) => ask(path, (scope) => findReferences(scope, position)) ?? [],
    prepareRename: (path, position) => ask(path, (scope) => prepareRename(scope, position)) ?? NOT_ROBOT_DATA,
    rename: (path, position, name) => ask(path, (scope) => rename(scope, position, name)) ?? NOT_ROBOT_DATA,
    outline: (path) => ask(path, ({ document }) => outline(document)) ?? [],
    folds: (path) => ask(path, ({ document }) => folds(document)) ?? [],
    semanticTokens: (path) => ask(path, semanticTokens) ?? [],
    format: (path) => ask(path, ({ document }) => formatEdits(document)) ?? [],
  };
}

async function createWorkspace(options: ServiceOptions, codeFiles: CodeFileReader): Promise<Workspace> {
  const [standardLibraries, yaml] = await Promise.all([loadStandardLibraries(), import('yaml')]);
  const { variables = [], variableFiles = [], preRunModifiers = [], listeners = [], workingDirectory = '.' } = options;
  const workspace: Workspace = new Workspace({
    standardLibraries,
    readers: [
      dataFileReader(yaml),
      (request) => readFromSpec(workspace, request),
      (request) => codeFiles.read(workspace, request),
    ],
    readFile: options.readFile,
    listSpecs: options.listSpecs,
    workingDirectory,
    searchPath: options.searchPath ?? [],
    variables: variables.map((option) => option.split(':')[0] ?? ''),
    variableFiles: variableFiles.map((option) => resolvePath(workingDirectory, withoutArguments(option))),
    modifiers: [...preRunModifiers, ...listeners].map(withoutArguments),
    languageNames: options.languages ?? [],
    readLanguages: (name) => codeFiles.readLanguages(workspace, name),
  });
  return workspace;
}

/** The colon of a drive letter separates nothing. */
function withoutArguments(option: string): string {
  return option.split(/;|(?<!^[a-z]):/i)[0] ?? '';
}

const documentStandard = cachedByIdentity(documentStandardLibrary);

async function loadStandardLibraries(): Promise<Map<string, StandardLibrary>> {
  const loading = [...STANDARD_LIBRARIES].map(async ([name, load]) => {
    const library = await load();
    const documentation = (): LibraryDoc => documentStandard(library);
    return [name, { name, standardName: name, documentation, keywords: library.describe() }] as const;
  });
  return new Map(await Promise.all(loading));
}

function formatEdits(document: Document): TextEdit[] {
  const text = formatText(document.text, { kind: document.tree.kind, languages: document.languages });
  const range = { start: { line: 1, column: 1 }, end: endOfLine(document, linesOf(document).length) };
  return text === document.text ? [] : [{ range, text }];
}
