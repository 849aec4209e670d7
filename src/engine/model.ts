/** What there is to run, whichever format it was written in. Cells are as written: unresolved and still escaped. */
import type { ForFlavor } from '../results/events';
import type { Language } from '../syntax/languages';
import type { ArgumentSpec } from './arguments/spec';

interface Statement {
  /** Absolute path of the file where it is written. */
  readonly source: string | undefined;
  readonly line: number | undefined;
  /** Its syntax errors as one message, which is reported when it is run. */
  readonly error?: string;
}

export interface KeywordCall extends Statement {
  readonly type: 'KEYWORD';
  readonly name: string;
  readonly args: readonly string[];
  /** As written, so the last one may end in `=`. */
  readonly assign: readonly string[];
}

export interface ForLoop extends Statement {
  readonly type: 'FOR';
  readonly assign: readonly string[];
  readonly flavor: ForFlavor;
  readonly values: readonly string[];
  readonly start?: string;
  readonly mode?: string;
  readonly fill?: string;
  readonly body: readonly Step[];
}

export interface WhileLoop extends Statement {
  readonly type: 'WHILE';
  readonly condition?: string;
  readonly limit?: string;
  readonly onLimit?: string;
  readonly onLimitMessage?: string;
  readonly body: readonly Step[];
}

export interface IfBranch extends Statement {
  readonly type: 'IF' | 'ELSE IF' | 'ELSE';
  readonly condition?: string;
  readonly body: readonly Step[];
}

/** An inline IF is one too, with its assignment moved onto each branch's call. `error` covers all its branches. */
export interface IfBlock extends Statement {
  readonly type: 'IF/ELSE ROOT';
  readonly branches: readonly IfBranch[];
}

export interface TryBranch extends Statement {
  readonly type: 'TRY' | 'EXCEPT' | 'ELSE' | 'FINALLY';
  readonly patterns: readonly string[];
  readonly patternType?: string;
  readonly assign?: string;
  readonly body: readonly Step[];
}

/** `error` covers all its branches. */
export interface TryBlock extends Statement {
  readonly type: 'TRY/EXCEPT ROOT';
  readonly branches: readonly TryBranch[];
}

export interface Group extends Statement {
  readonly type: 'GROUP';
  readonly name: string;
  readonly body: readonly Step[];
}

export interface VarStatement extends Statement {
  readonly type: 'VAR';
  readonly name: string;
  readonly values: readonly string[];
  readonly scope?: string;
  readonly separator?: string;
}

export interface ReturnStatement extends Statement {
  readonly type: 'RETURN';
  readonly values: readonly string[];
}

export interface LoopControl extends Statement {
  readonly type: 'BREAK' | 'CONTINUE';
}

/** A line that is not valid where it stands. */
export interface InvalidStatement extends Statement {
  readonly type: 'ERROR';
  readonly values: readonly string[];
}

export type Step =
  | KeywordCall
  | ForLoop
  | WhileLoop
  | IfBlock
  | TryBlock
  | Group
  | VarStatement
  | ReturnStatement
  | LoopControl
  | InvalidStatement;

export interface UserKeyword extends Statement {
  readonly name: string;
  readonly args: ArgumentSpec;
  readonly doc: string;
  /** With the file's `Keyword Tags` applied. A `Tags:` line at the end of `doc` is still there. */
  readonly tags: readonly string[];
  readonly timeout?: string;
  readonly setup?: KeywordCall;
  /** An old-style `[Return]` is a RETURN at its end. */
  readonly body: readonly Step[];
  readonly teardown?: KeywordCall;
}

/** Defaults from the file and from init files are applied, and so is the template: the body is ordinary calls. */
export interface Test extends Statement {
  readonly name: string;
  readonly doc: string;
  readonly tags: readonly string[];
  readonly timeout?: string;
  readonly template?: string;
  readonly setup?: KeywordCall;
  readonly body: readonly Step[];
  readonly teardown?: KeywordCall;
}

export interface Import extends Statement {
  readonly type: 'LIBRARY' | 'RESOURCE' | 'VARIABLES';
  readonly name: string;
  readonly args: readonly string[];
  readonly alias?: string;
}

/** A row of a Variables section. */
export interface VariableDefinition extends Statement {
  /** Without a trailing `=`. */
  readonly name: string;
  readonly values: readonly string[];
  readonly separator?: string;
}

/** A resource file, or the same parts of a suite file. */
export interface Resource {
  readonly source: string | undefined;
  readonly doc: string;
  readonly imports: readonly Import[];
  readonly variables: readonly VariableDefinition[];
  readonly keywords: readonly UserKeyword[];
  /** Languages that the file itself switches on. */
  readonly languages: readonly Language[];
}

export interface Suite {
  readonly name: string;
  readonly doc: string;
  readonly metadata: readonly (readonly [name: string, value: string])[];
  /** A file or a directory; absent when several paths are run together. */
  readonly source: string | undefined;
  readonly rpa: boolean;
  readonly resource: Resource;
  readonly setup?: KeywordCall;
  readonly suites: readonly Suite[];
  readonly tests: readonly Test[];
  readonly teardown?: KeywordCall;
}

/** A warning or an error found in the data, for the run's execution errors. `text` is the whole message. */
export interface Problem {
  readonly level: 'WARN' | 'ERROR';
  readonly text: string;
  readonly source?: string;
  readonly line?: number;
}

export type ReportProblem = (problem: Problem) => void;
