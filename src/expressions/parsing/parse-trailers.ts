import type { Grammar } from './cursor';
import { parseComprehension } from './parse-displays';
import type { Call, Expression, NamedArgument } from './tree';

export function parseCall(grammar: Grammar, callee: Expression): Call {
  const { cursor } = grammar;
  const positional: Expression[] = [];
  const named: NamedArgument[] = [];
  cursor.open();
  while (!cursor.at(')')) {
    const followsUnpacking = named.some(({ name }) => name === undefined);
    if (cursor.accept('**')) named.push({ value: grammar.expression() });
    else if (cursor.peek().text === '=' && cursor.peek().kind === 'operator') named.push(parseNamed(grammar, named));
    else if (cursor.accept('*')) {
      if (followsUnpacking) throw cursor.error('iterable argument unpacking follows keyword argument unpacking');
      const value = cursor.explaining('Invalid star expression', () => grammar.expression());
      positional.push({ kind: 'starred', value });
      if (cursor.at('for')) throw cursor.error('iterable unpacking cannot be used in comprehension');
    } else {
      positional.push(parsePositional(grammar, positional.length + named.length === 0));
      if (named.length > 0) {
        throw cursor.error(`positional argument follows keyword argument${followsUnpacking ? ' unpacking' : ''}`);
      }
    }
    if (!cursor.accept(',')) break;
  }
  cursor.close(')');
  return { kind: 'call', callee, positional, named };
}

const ASSIGNMENT_IN_ARGUMENT = 'expression cannot contain assignment, perhaps you meant "=="?';

function parsePositional(grammar: Grammar, isFirst: boolean): Expression {
  const { cursor } = grammar;
  const isWalrus = cursor.peek().text === ':=';
  const value = isWalrus ? grammar.item() : grammar.expression();
  if (cursor.at('=')) throw cursor.error(ASSIGNMENT_IN_ARGUMENT);
  if (!cursor.at('for')) return value;
  const generator = parseComprehension(grammar, value, 'generator');
  if (!isFirst || cursor.at(',')) throw cursor.error('Generator expression must be parenthesized');
  return generator;
}

function parseNamed(grammar: Grammar, earlier: readonly NamedArgument[]): NamedArgument {
  const { cursor } = grammar;
  const { kind, text } = cursor.token;
  if (['True', 'False', 'None'].includes(cursor.symbol)) throw cursor.error(`cannot assign to ${text}`);
  const target = grammar.arithmetic();
  if (target.kind !== 'name' || (kind !== 'name' && kind !== 'variable')) throw cursor.error(ASSIGNMENT_IN_ARGUMENT);
  const { name } = target;
  cursor.advance();
  if (cursor.at(',') || cursor.at(')')) throw cursor.error('expected argument value expression');
  const value = grammar.expression();
  if (cursor.at('for')) throw cursor.error("invalid syntax. Maybe you meant '==' or ':=' instead of '='?");
  if (earlier.some((argument) => argument.name === name)) throw cursor.error(`keyword argument repeated: ${name}`);
  return { name, value };
}

export function parseSubscript(grammar: Grammar, owner: Expression): Expression {
  const { cursor } = grammar;
  cursor.open();
  let key = parseSlice(grammar);
  if (cursor.at(',') || key.kind === 'starred') {
    const items = [key];
    while (cursor.accept(',') && !cursor.at(']')) items.push(parseSlice(grammar));
    key = { kind: 'tuple', items };
  }
  cursor.close(']');
  return { kind: 'subscript', owner, key };
}

function parseSlice(grammar: Grammar): Expression {
  const { cursor } = grammar;
  const bound = (): Expression | undefined =>
    cursor.at(':') || cursor.at(',') || cursor.at(']') ? undefined : grammar.expression();
  const start = cursor.at(':') ? undefined : grammar.item();
  if (start && (start.kind === 'starred' || !cursor.at(':'))) return start;
  cursor.advance();
  const stop = bound();
  return { kind: 'slice', start, stop, step: cursor.accept(':') ? bound() : undefined };
}
