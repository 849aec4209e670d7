import type { Grammar } from './cursor';
import { type Clause, type Comprehension, type DictEntry, type Expression, syntaxName } from './tree';

/** Parses `(...)`: a group, a tuple or a generator. */
export function parseParenthesized(grammar: Grammar): Expression {
  const { cursor } = grammar;
  cursor.open();
  if (cursor.at('yield')) throw cursor.error("'yield' outside function");
  if (cursor.accept('**') && cursor.matches(() => grammar.expression()) && cursor.at(')')) {
    throw cursor.error('cannot use double starred expression here');
  }
  const first = cursor.at(')') ? undefined : grammar.item();
  if (first?.kind === 'starred' && cursor.at(')')) throw cursor.error('cannot use starred expression here');
  const node = first && cursor.at(')') ? first : parseItems(grammar, first, 'tuple', ')');
  cursor.close(')');
  return node;
}

export function parseList(grammar: Grammar): Expression {
  const { cursor } = grammar;
  cursor.open();
  const node = parseItems(grammar, cursor.at(']') ? undefined : grammar.item(), 'list', ']');
  cursor.close(']');
  return node;
}

/** Parses `{...}`: a dictionary, a set or a comprehension of either. */
export function parseBraces(grammar: Grammar): Expression {
  const { cursor } = grammar;
  cursor.open();
  const first = cursor.at('}') || cursor.at('**') ? undefined : grammar.item();
  const isSet = first && (first.kind === 'starred' || !cursor.at(':'));
  const node = isSet ? parseItems(grammar, first, 'set', '}') : parseEntries(grammar, first);
  cursor.close('}');
  return node;
}

function parseItems(
  grammar: Grammar,
  first: Expression | undefined,
  kind: 'list' | 'tuple' | 'set',
  closer: string,
): Expression {
  const { cursor } = grammar;
  if (!first) return { kind, items: [] };
  if (cursor.at('for')) return parseComprehension(grammar, first, kind === 'tuple' ? 'generator' : kind);
  const items = [first];
  while (cursor.accept(',') && !cursor.at(closer) && !cursor.at('for')) items.push(grammar.item());
  if (cursor.at('for') && kind !== 'tuple') {
    throw cursor.error('did you forget parentheses around the comprehension target?');
  }
  return { kind, items };
}

function parseEntries(grammar: Grammar, firstKey: Expression | undefined): Expression {
  const { cursor } = grammar;
  if (!firstKey && cursor.at('}')) return { kind: 'dict', entries: [] };
  const first = parseEntry(grammar, firstKey);
  if (cursor.at('for')) {
    if (!first.key) throw cursor.error('dict unpacking cannot be used in dict comprehension');
    return { ...parseComprehension(grammar, first.value, 'dict'), key: first.key };
  }
  const entries = [first];
  while (cursor.accept(',') && !cursor.at('}')) entries.push(parseEntry(grammar, undefined));
  return { kind: 'dict', entries };
}

function parseEntry(grammar: Grammar, parsedKey: Expression | undefined): DictEntry {
  const { cursor } = grammar;
  if (!parsedKey && cursor.accept('**')) return { value: grammar.arithmetic() };
  const key = parsedKey ?? grammar.expression();
  if (!cursor.accept(':')) throw cursor.error("':' expected after dictionary key");
  if (cursor.at('*')) throw cursor.error('cannot use a starred expression in a dictionary value');
  if (cursor.at('}') || cursor.at(',')) throw cursor.error("expression expected after dictionary key and ':'");
  return { key, value: grammar.expression() };
}

export function parseComprehension(
  grammar: Grammar,
  element: Expression,
  result: Comprehension['result'],
): Comprehension {
  const { cursor } = grammar;
  if (element.kind === 'starred') throw cursor.error('iterable unpacking cannot be used in comprehension');
  const clauses: [Clause, ...Clause[]] = [parseClause(grammar)];
  while (cursor.at('for')) clauses.push(parseClause(grammar));
  return { kind: 'comprehension', result, element, clauses };
}

const MISSING_IN = "'in' expected after for-loop variables";

function parseClause(grammar: Grammar): Clause {
  const { cursor } = grammar;
  cursor.advance();
  const parseTarget = (): Expression => (cursor.at('*') ? grammar.item() : grammar.arithmetic());
  let target = grammar.isAtOperand() ? cursor.explaining(MISSING_IN, parseTarget) : parseTarget();
  if (cursor.at(',')) {
    const items = [target];
    while (cursor.accept(',') && !cursor.at('in')) items.push(parseTarget());
    target = { kind: 'tuple', items };
  }
  if (!cursor.accept('in')) throw cursor.error(MISSING_IN);
  const problem =
    target.kind === 'starred' ? 'starred assignment target must be in a list or tuple' : targetProblem(target);
  if (problem) throw cursor.error(problem);
  const assignments = grammar.assigned.length;
  const iterable = grammar.disjunction();
  if (grammar.assigned.length > assignments) {
    throw cursor.error('assignment expression cannot be used in a comprehension iterable expression');
  }
  const conditions: Expression[] = [];
  while (cursor.accept('if')) conditions.push(grammar.disjunction());
  return { target, iterable, conditions };
}

function targetProblem(target: Expression): string | undefined {
  switch (target.kind) {
    case 'name':
    case 'attribute':
    case 'subscript':
      return undefined;
    case 'starred':
      return targetProblem(target.value);
    case 'tuple':
    case 'list':
      return target.items.filter((item) => item.kind === 'starred').length > 1
        ? 'multiple starred expressions in assignment'
        : target.items.map(targetProblem).find(Boolean);
    default:
      return `cannot assign to ${syntaxName(target)}`;
  }
}
