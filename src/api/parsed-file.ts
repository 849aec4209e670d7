/** A file as `parse` gives it. Texts are as they are written: variables are not replaced, nor escapes removed. */

export interface ParsedFile {
  /** Their texts, joined, are the file. */
  tokens: Token[];
  sections: Section[];
  /** What is reported as soon as the file is read, in file order. */
  problems: Problem[];
}

/** A piece of one line. */
export interface Token {
  type:
    | 'separator'
    | 'line-end'
    | 'continuation'
    | 'comment'
    | 'config'
    | 'header'
    | 'setting'
    | 'test-name'
    | 'keyword-name'
    | 'keyword'
    | 'assign'
    | 'argument'
    | 'condition'
    | 'documentation'
    | 'name'
    | 'control'
    | 'option'
    | 'error';
  text: string;
  /** From 1. */
  line: number;
  /** From 0, in UTF-16 units. */
  column: number;
  /** From the start of the file, in UTF-16 units. */
  offset: number;
}

export interface Section {
  kind: 'settings' | 'variables' | 'tests' | 'tasks' | 'keywords' | 'comments' | 'invalid';
  line: number;
  body: Statement[];
}

/** A row with its `...` continuations, and what it encloses. */
export interface Statement {
  type:
    | 'SETTING'
    | 'LIBRARY'
    | 'RESOURCE'
    | 'VARIABLES'
    | 'VARIABLE'
    | 'TEST'
    | 'USER KEYWORD'
    | 'KEYWORD'
    | 'TEMPLATE ARGUMENTS'
    | 'FOR'
    | 'WHILE'
    | 'GROUP'
    | 'IF/ELSE ROOT'
    | 'IF'
    | 'ELSE IF'
    | 'ELSE'
    | 'TRY/EXCEPT ROOT'
    | 'TRY'
    | 'EXCEPT'
    | 'FINALLY'
    | 'VAR'
    | 'RETURN'
    | 'BREAK'
    | 'CONTINUE'
    | 'ERROR';
  /** What it sets, imports, defines or calls, and otherwise empty. A setting's name is in English. */
  name: string;
  /** The values that follow the name or the marker. */
  args: string[];
  /** The variables that a call, an inline IF, a FOR or an EXCEPT assigns. */
  assign: string[];
  line: number;
  /** The tokens of its own row, without separators and comments. An empty cell has no text, and is not in `tokens`. */
  cells: Token[];
  /** What is reported when it is used. A root has those of its branches. */
  errors: string[];
  body: Statement[];
}

export interface Problem {
  /** A fatal problem makes the whole file unusable. */
  severity: 'warning' | 'error' | 'fatal';
  message: string;
  line: number;
  column: number;
}
