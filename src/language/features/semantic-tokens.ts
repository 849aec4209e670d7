/** The parser's colours, refined by what lookup and the expression tokenizer know. */
import type { TokenKind } from '../../expressions/parsing/tokens';
import { highlightLines } from '../../syntax/highlight';
import type { Token } from '../../syntax/tokens';
import { findVariables } from '../../syntax/variables';
import { bindArguments, type Call, callsOf } from '../analysis/calls';
import { expressionsOf } from '../analysis/expressions';
import type { Scope } from '../analysis/scope';
import type { SemanticToken, SemanticType } from '../protocol';

type Paint = (cell: Token, from: number, to: number, type: SemanticType) => void;

const PYTHON_TYPES: Partial<Record<TokenKind, SemanticType>> = {
  name: 'condition',
  keyword: 'python-keyword',
  variable: 'variable',
  number: 'number',
  string: 'string',
  'fstring-start': 'string',
  'fstring-text': 'string',
  'fstring-end': 'string',
  operator: 'operator',
};

export function semanticTokens({ workspace, document }: Scope): SemanticToken[] {
  // Later strokes cover earlier ones, character by character.
  const canvas = highlightLines(document.tree).map((highlights) => {
    const last = highlights.at(-1);
    const line = new Array<SemanticType | undefined>(last ? last.column + last.length : 0);
    for (const { type, column, length } of highlights) line.fill(type, column, column + length);
    return line;
  });
  const paint: Paint = ({ line, column }, from, to, type) =>
    void canvas[line - 1]?.fill(type, column + from, column + to);
  for (const call of callsOf(workspace, document)) paintCall(call, paint);
  const expressions = expressionsOf(workspace, document).toSorted((a, b) => a.start - b.start);
  for (const { cell, start, tokens, variables } of expressions) {
    for (const token of tokens) {
      const type = PYTHON_TYPES[token.kind];
      if (type) paint(cell, start + token.start, start + token.end, type);
    }
    for (const variable of variables) paint(cell, start + variable.start, start + variable.end, 'variable');
  }
  const tokens: SemanticToken[] = [];
  canvas.forEach((types, index) => {
    for (let start = 0, end = 1; start < types.length; start = end++) {
      const type = types[start];
      while (end < types.length && types[end] === type) end++;
      if (type) tokens.push({ line: index + 1, column: start + 1, length: end - start, type });
    }
  });
  return tokens;
}

function paintCall({ name, args, lookup, role }: Call, paint: Paint): void {
  if (lookup.kind !== 'found') return;
  const { keyword, owner, matchedName } = lookup;
  const runsOthers = keyword.kind === 'library' && typeof keyword.dryRun === 'function';
  for (const { cell, valueStart } of bindArguments(keyword, args)) {
    if (valueStart > 0 && !cell.text.slice(0, valueStart).includes('{')) paint(cell, 0, valueStart, 'parameter');
    if (runsOthers && /^(AND|ELSE|ELSE IF)$/.test(cell.text)) paint(cell, 0, cell.text.length, 'control');
  }
  if (role === 'template-row') return;
  const own = name.text.length - matchedName.length;
  const qualified = name.text[own - 1] === '.' ? Math.max(0, own - 1 - (owner.name?.length ?? 0)) : own;
  paint(name, 0, qualified, 'bdd-prefix');
  paint(name, qualified, own, 'namespace');
  paint(name, own, name.text.length, 'keyword');
  const slots = findVariables(keyword.embedded ? keyword.name : '', { identifiers: '$' });
  let at = own;
  keyword.embedded?.parse(matchedName).forEach((value, index) => {
    at += (slots[index]?.start ?? 0) - (slots[index - 1]?.end ?? 0);
    paint(name, at, Math.min(at + value.length, name.text.length), 'embedded-argument');
    at += value.length;
  });
  for (const { start, end } of findVariables(name.text)) paint(name, start, end, 'variable');
}
