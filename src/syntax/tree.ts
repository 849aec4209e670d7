/** A parsed file. Cells are tokens, as written: unresolved and still escaped. */
import type { Language } from './languages';
import type { Token } from './tokens';

export type FileKind = 'suite' | 'init' | 'resource';

export interface SourceFile {
  readonly kind: FileKind;
  /** Their texts, joined, are the file, unless blanks were omitted. Empty cells are not among them. */
  readonly tokens: readonly Token[];
  readonly sections: readonly Section[];
  /** Those that the file's own `Language:` lines switch on. */
  readonly languages: readonly Language[];
  /** What is reported as soon as the file is read, in file order. The `errors` of a step wait until it is run. */
  readonly problems: readonly FileProblem[];
}

export interface FileProblem {
  /** A fatal problem makes the whole file unusable. */
  readonly severity: 'warning' | 'error' | 'fatal';
  /** Without the leading "Error in file ... on line ...: ". */
  readonly message: string;
  readonly token: Token;
}

/** One logical line: a row and its `...` continuations. */
export interface Statement {
  /** All its cells, without indentation, separators and comments. */
  readonly cells: readonly Token[];
  readonly line: number;
  readonly errors: readonly string[];
}

export type Section =
  | SectionOf<'settings', FileSetting>
  | SectionOf<'variables', VariableRow>
  | SectionOf<'tests' | 'tasks' | 'keywords', Definition>
  | SectionOf<'comments' | 'invalid', never>;

export interface SectionOf<Kind extends string, Item> {
  readonly kind: Kind;
  /** Its first cell is the `*** Name ***`, and any others are column titles. */
  readonly header: Statement;
  readonly body: readonly Item[];
}

export type FileSetting = Setting | Documentation | Metadata | Import | InvalidNode;

/** In English, whatever the file says. `Task Setup` and its kin, and `Force Tags`, go by their `Test` names. */
export type SettingName =
  | 'Name'
  | 'Suite Setup'
  | 'Suite Teardown'
  | 'Test Setup'
  | 'Test Teardown'
  | 'Test Template'
  | 'Test Timeout'
  | 'Test Tags'
  | 'Default Tags'
  | 'Keyword Tags'
  | 'Tags'
  | 'Setup'
  | 'Teardown'
  | 'Template'
  | 'Timeout'
  | 'Arguments'
  | 'Return';

/** A setting that is misplaced, repeated or given too many values is an `InvalidNode` instead. */
export interface Setting extends Statement {
  readonly kind: 'setting';
  readonly name: SettingName;
  /** `NONE` is left as it is. */
  readonly values: readonly Token[];
}

export interface Documentation extends Statement {
  readonly kind: 'documentation';
  /** Its cells and rows, joined. */
  readonly text: string;
}

export interface Metadata extends Statement {
  readonly kind: 'metadata';
  readonly name: Token | undefined;
  readonly text: string;
}

export interface Import extends Statement {
  readonly kind: 'import';
  readonly type: 'LIBRARY' | 'RESOURCE' | 'VARIABLES';
  readonly name: Token | undefined;
  readonly args: readonly Token[];
  readonly alias: Token | undefined;
}

export interface VariableRow extends Statement {
  readonly kind: 'variable';
  /** May end in `=`. */
  readonly name: Token;
  readonly values: readonly Token[];
  readonly separator: string | undefined;
}

/** A test, a task or a user keyword. `errors` says that it has no name or no steps. */
export interface Definition {
  readonly kind: 'test' | 'keyword';
  readonly name: Token;
  readonly line: number;
  readonly endLine: number;
  readonly errors: readonly string[];
  /** The valid ones. An invalid setting is an `InvalidNode` in `body`. */
  readonly settings: readonly (Setting | Documentation)[];
  readonly body: readonly StepNode[];
}

export type StepNode =
  | CallNode
  | TemplateArgumentsNode
  | ForNode
  | WhileNode
  | IfNode
  | TryNode
  | GroupNode
  | VarNode
  | ReturnNode
  | LoopControlNode
  | InvalidNode;

export interface CallNode extends Statement {
  readonly kind: 'call';
  /** Not checked here for misplaced `=` marks, several lists and the like. */
  readonly assign: readonly Token[];
  /** Missing when the row holds only variables. */
  readonly name: Token | undefined;
  readonly args: readonly Token[];
}

/** A row of a templated test. Its `cells` are the arguments. */
export interface TemplateArgumentsNode extends Statement {
  readonly kind: 'template-arguments';
}

/** `cells` are those of the opening row. `errors` are those of that row, of the block's shape, and of its END. */
export interface Block extends Statement {
  readonly end: Statement | undefined;
}

export interface ForNode extends Block {
  readonly kind: 'for';
  readonly assign: readonly Token[];
  readonly flavor: 'IN' | 'IN RANGE' | 'IN ENUMERATE' | 'IN ZIP' | undefined;
  readonly values: readonly Token[];
  readonly start: string | undefined;
  readonly mode: string | undefined;
  readonly fill: string | undefined;
  readonly body: readonly StepNode[];
}

export interface WhileNode extends Block {
  readonly kind: 'while';
  /** Surplus conditions are joined to it with commas, as the log shows them. */
  readonly condition: string | undefined;
  readonly limit: string | undefined;
  readonly onLimit: string | undefined;
  readonly onLimitMessage: string | undefined;
  readonly body: readonly StepNode[];
}

export interface GroupNode extends Block {
  readonly kind: 'group';
  readonly name: string;
  readonly body: readonly StepNode[];
}

/** `errors` covers all its branches. */
export interface IfNode extends Block {
  readonly kind: 'if';
  readonly inline: boolean;
  /** Only an inline IF has any. */
  readonly assign: readonly Token[];
  readonly branches: readonly IfBranchNode[];
}

export interface IfBranchNode extends Statement {
  readonly type: 'IF' | 'ELSE IF' | 'ELSE';
  readonly condition: string | undefined;
  readonly body: readonly StepNode[];
}

/** `errors` covers all its branches. */
export interface TryNode extends Block {
  readonly kind: 'try';
  readonly branches: readonly TryBranchNode[];
}

export interface TryBranchNode extends Statement {
  readonly type: 'TRY' | 'EXCEPT' | 'ELSE' | 'FINALLY';
  readonly patterns: readonly Token[];
  readonly patternType: string | undefined;
  readonly assign: Token | undefined;
  readonly body: readonly StepNode[];
}

export interface VarNode extends Statement {
  readonly kind: 'var';
  /** May end in `=`. */
  readonly name: Token | undefined;
  readonly values: readonly Token[];
  readonly scope: string | undefined;
  readonly separator: string | undefined;
}

export interface ReturnNode extends Statement {
  readonly kind: 'return';
  readonly values: readonly Token[];
}

export interface LoopControlNode extends Statement {
  readonly kind: 'break' | 'continue';
}

/** A row that is not valid where it stands. */
export interface InvalidNode extends Statement {
  readonly kind: 'invalid';
  /** The cells that the log shows for it. */
  readonly values: readonly Token[];
}
