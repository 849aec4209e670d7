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

interface Sighting {
  isFirst: boolean;
  prepared?: Prepared;
}

const sight = (): Sighting => ({ isFirst: true });
const withVariables = cachedByText(sight, 1000);
const withoutVariables = cachedByText(sight, 1000);

/**
 * Keeps a program from the second time that its text is seen. Texts like `17 % 3` come once each, and holding on to
 * their closures would cost the garbage collector more than it costs to compile them.
 */
export function prepare(source: string, allowsVariables: boolean): Prepared {
  const sighting = allowsVariables ? withVariables(source) : withoutVariables(source);
  const prepared = sighting.prepared ?? build(source, allowsVariables);
  if (!sighting.isFirst) sighting.prepared = prepared;
  sighting.isFirst = false;
  return prepared;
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
