import type { Grammar } from './cursor';
import type { Lambda, Parameter } from './tree';

export function parseLambda(grammar: Grammar): Lambda {
  const { cursor } = grammar;
  const parameters: Parameter[] = [];
  let isPastStar = false;
  const add = (kind: Parameter['kind']): void => {
    parameters.push(parseParameter(grammar, kind, parameters));
  };
  cursor.advance();
  while (!cursor.at(':')) {
    if (parameters.at(-1)?.kind === 'named-rest') throw cursor.error('arguments cannot follow var-keyword argument');
    if (cursor.accept('/')) {
      if (isPastStar) throw cursor.error('/ must be ahead of *');
      if (parameters.length === 0) {
        throw cursor.at(',') ? cursor.error('at least one argument must precede /') : cursor.invalid();
      }
      if (parameters[0]?.kind === 'positional-only') throw cursor.error('/ may appear only once');
      for (const parameter of parameters) parameter.kind = 'positional-only';
    } else if (cursor.accept('*')) {
      if (isPastStar) throw cursor.error('* argument may appear only once');
      isPastStar = true;
      const isBare = cursor.at(',') || cursor.at(':');
      if (!isBare) add('rest');
      else if (cursor.at(':') || cursor.peek().kind !== 'name')
        throw cursor.error('named arguments must follow bare *');
    } else if (cursor.accept('**')) add('named-rest');
    else add(isPastStar ? 'named-only' : 'ordinary');
    if (!cursor.accept(',')) break;
  }
  cursor.expect(':');
  const outer = grammar.assigned.length;
  const body = grammar.expression();
  return { kind: 'lambda', parameters, body, assigned: grammar.assigned.splice(outer) };
}

function parseParameter(grammar: Grammar, kind: Parameter['kind'], earlier: readonly Parameter[]): Parameter {
  const { cursor } = grammar;
  if (cursor.at('(') && cursor.peek().kind === 'name') {
    throw cursor.error('Lambda expression parameters cannot be parenthesized');
  }
  if (cursor.token.kind !== 'name') throw cursor.invalid();
  const name = cursor.advance().text;
  if (earlier.some((parameter) => parameter.name === name)) {
    throw cursor.error(`duplicate argument '${name}' in function definition`);
  }
  if (!cursor.accept('=')) {
    if (kind === 'ordinary' && earlier.some(({ fallback }) => fallback)) {
      throw cursor.error('parameter without a default follows parameter with a default');
    }
    return { name, kind };
  }
  if (kind === 'rest' || kind === 'named-rest') {
    throw cursor.error(`var-${kind === 'rest' ? 'positional' : 'keyword'} argument cannot have default value`);
  }
  if (cursor.at(',')) throw cursor.error('expected default value expression');
  return { name, kind, fallback: grammar.expression() };
}
