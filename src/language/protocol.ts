/** What the language service takes and gives. All of it is plain data that can be posted to or from a worker. */
import type { LearntLibrary } from '../extensions/outline/learnt';
import type { HighlightType } from '../syntax/highlight';
import type { DocsService, DocTopic } from './docs-protocol';

/** Both count from 1. Columns are in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `end` is just past the last character. */
export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Location {
  readonly path: string;
  readonly range: Range;
}

/** The edits of one list never overlap, and their ranges all refer to the text before any of them. */
export interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

export type FileEdit = TextEdit & Location;

export type Severity = 'error' | 'warning' | 'hint';

export type DiagnosticCode =
  | 'syntax'
  | 'html-format'
  | 'missing-end'
  | 'single-space'
  | 'unindented'
  | 'marker-spelling'
  | 'call-in-variables'
  | 'curly-quotes'
  | 'unknown-keyword'
  | 'missing-import'
  | 'ambiguous-keyword'
  | 'arguments'
  | 'named-argument'
  | 'conversion'
  | 'undefined-variable'
  | 'expression'
  | 'unquoted-string'
  | 'string-and-number'
  | 'import'
  | 'duplicate'
  | 'deprecated'
  | 'old-syntax';

/** Edits to the file that the action was asked for. */
export interface CodeAction {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor';
  readonly edits: readonly TextEdit[];
  /** In the edited text, a name that the user will want to change at once. */
  readonly renameAt?: Position;
}

export interface Diagnostic {
  readonly range: Range;
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  /** Robot Framework's own words, where it has any. */
  readonly message: string;
  /** The cause and the cure in plain words. */
  readonly explanation?: string;
  /** The best first. */
  readonly fixes: readonly CodeAction[];
}

export interface Completion {
  readonly label: string;
  readonly kind: 'section' | 'setting' | 'control' | 'keyword' | 'argument' | 'value' | 'variable' | 'library' | 'file';
  /** What `text` replaces. It is on one line and holds the cursor. */
  readonly range: Range;
  readonly text: string;
  /** `text` has `${1:placeholders}`, and its further lines are indented relative to the first. */
  readonly snippet?: boolean;
  /** Shown beside the label: a keyword's owner, an argument's type. */
  readonly detail?: string;
  /** Lower comes first. */
  readonly rank: number;
  /** Made together with it, such as a missing import. */
  readonly extraEdits?: readonly TextEdit[];
}

export interface Description {
  /** Plain text, to be shown as code. */
  readonly signature: string;
  /** Plain text: where it comes from. */
  readonly origin?: string;
  /** Text is escaped, but link targets are the author's: sanitise it before it goes in a page. */
  readonly html: string;
  /** Lines of a test that show it in use. */
  readonly example?: string;
  /** Where the Docs pane has more. Links in `html` that start with `#` lead into the same page. */
  readonly topic?: DocTopic;
}

export interface Hover extends Description {
  readonly range: Range;
}

export interface Signature {
  readonly label: string;
  /** Offsets of each parameter in `label`. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  readonly active: number | undefined;
  /** Plain text. */
  readonly summary: string;
  /** What the documentation says of each parameter, as plain text. */
  readonly notes: readonly string[];
}

export interface InlayHint {
  readonly position: Position;
  readonly label: string;
}

export interface OutlineSymbol {
  readonly name: string;
  readonly kind: 'section' | 'test' | 'keyword' | 'variable' | 'import';
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: readonly OutlineSymbol[];
}

export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
}

export type SemanticType =
  | HighlightType
  | 'bdd-prefix'
  /** The library or resource before a keyword's name. */
  | 'namespace'
  | 'embedded-argument'
  /** The `name=` of a named argument. */
  | 'parameter'
  | 'python-keyword'
  | 'string'
  | 'number'
  | 'operator';

/** They come in file order, never overlap and never span lines. */
export interface SemanticToken extends Position {
  readonly length: number;
  readonly type: SemanticType;
}

export interface Refusal {
  readonly refused: string;
}

/** Any question about a file that is unknown or holds no Robot Framework data has an empty answer. */
export interface LanguageService extends DocsService {
  /** Paths use `/`, and are all absolute or all relative to one root. Give `''` as the text of a binary file. */
  setFile(path: string, text: string): void;
  removeFile(path: string): void;
  /** Loads the parsers for the project's Python, JavaScript and TypeScript. Until then, what they hold is unknown. */
  prepare(): Promise<void>;
  /** Takes the keywords that the last run found, for libraries whose source does not show them all. */
  learn(libraries: readonly LearntLibrary[]): void;
  diagnostics(path: string): Diagnostic[];
  completions(path: string, position: Position): Completion[];
  /** The documentation of a keyword or library completion, by its `label` and `detail`. */
  describeCompletion(path: string, label: string, detail: string | undefined): Description | undefined;
  hover(path: string, position: Position): Hover | undefined;
  signature(path: string, position: Position): Signature | undefined;
  inlayHints(path: string, range?: Range): InlayHint[];
  definitions(path: string, position: Position): Location[];
  /** Definitions are among them. */
  references(path: string, position: Position): Location[];
  prepareRename(path: string, position: Position): { readonly range: Range; readonly text: string } | Refusal;
  rename(path: string, position: Position, newName: string): { readonly edits: FileEdit[] } | Refusal;
  outline(path: string): OutlineSymbol[];
  folds(path: string): Fold[];
  semanticTokens(path: string): SemanticToken[];
  /** The fixes of the diagnostics that touch the range, then refactorings. */
  codeActions(path: string, range: Range): CodeAction[];
  format(path: string): TextEdit[];
}
