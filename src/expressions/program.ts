import { cachedByText } from '../text/cache';
import { PyError } from '../values/errors';
import { repr } from '../values/repr';
import type { Value } from '../values/value';
import { compile, type Program } from './compiling/compile';
import { lineAt } from './errors';
import type { Namespace } from './namespace';
import { parse } from './parsing/parse';
import { tokenize } from './parsing/tokenize';
import type { Token } from './parsing/tokens';

/** A missing `$variable` is reported before a syntax error, so the names are kept beside either outcome. */
export interface Prepared {
  readonly variables: readonly string[];
  readonly program: Program | PyError;
}

const withVariables = cachedByText((source) => build(source, true), 2000);
const withoutVariables = cachedByText((source) => build(source, false), 2000);

export function prepare(source: string, allowsVariables: boolean): Prepared {
  return allowsVariables ? withVariables(source) : withoutVariables(source);
}

export function run({ program }: Prepared, namespace: Namespace): Value {
  if (program instanceof PyError) throw program;
  for (const reference of program.references) namespace.check(reference);
  return program.code({ namespace, parent: undefined, slots: [] });
}

function evaluateText(source: string, namespace: Namespace): Value {
  return run(prepare(source, false), namespace);
}

function build(source: string, allowsVariables: boolean): Prepared {
  let tokens = tokenize(source);
  const variables: string[] = [];
  try {
    if (source.includes('\0')) throw new PyError('SyntaxError', 'source code string cannot contain null bytes');
    if (source.includes('$') && allowsVariables) {
      for (const { kind, text } of tokens) if (kind === 'variable' && !variables.includes(text)) variables.push(text);
      rejectUnfinished(source, tokens.at(-1));
    } else if (source.includes('$')) {
      tokens = tokens.map((token) => (token.kind === 'variable' ? { ...token, kind: 'operator', text: '$' } : token));
    }
    return { variables, program: compile(parse(source, tokens), evaluateText) };
  } catch (error) {
    if (error instanceof PyError) return { variables, program: error };
    throw error;
  }
}

/** Robot Framework looks for `$variables` with Python's `tokenize` module, which words these faults its own way. */
function rejectUnfinished(source: string, last: Token | undefined): void {
  if (last?.kind !== 'error') return;
  const { text, start } = last;
  const fail = (problem: string, offset: number, column: number): never => {
    throw new PyError('TokenError', `(${repr(problem)}, (${lineAt(source, offset)}, ${column}))`);
  };
  const column = start - source.lastIndexOf('\n', start);
  if (text.endsWith('never closed')) fail('unexpected EOF in multi-line statement', source.length - 1, 0);
  if (text.startsWith('unterminated triple-quoted string')) fail('EOF in multi-line string', start, column);
  if (text.startsWith('unterminated')) fail(text, start, column);
}
