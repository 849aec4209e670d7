/** Python expressions as Robot Framework uses them: with `$name` variables, and failures that say what to try. */
import { HiddenVariableError } from '../../expressions/errors';
import { evaluate } from '../../expressions/evaluate';
import type { ExpressionScope } from '../../expressions/scope';
import { findVariables } from '../../syntax/variables';
import { Declined } from '../../values/declined';
import { PyError } from '../../values/errors';
import { repr } from '../../values/repr';
import { describePyError, robotTypeName } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { DataError } from '../errors';
import { parseBareName } from './names';
import { variableNotFound } from './not-found';
import type { Variables } from './variables';

export interface EvaluateOptions {
  /** Imported beforehand, which submodules need. */
  readonly modules?: readonly string[];
  readonly namespace?: ReadonlyMap<string, Value>;
}

function runExpression(source: string, scope: ExpressionScope, { environment }: Variables): Value {
  try {
    return evaluate(source, scope);
  } catch (error) {
    if (error instanceof Declined && environment.fallback) return environment.fallback(source, scope);
    throw error;
  }
}

/** Python's own `eval`: no `$name`, no automatic imports, and failures as they are. */
export function evaluatePlain(source: string, variables: Variables, names?: ReadonlyMap<string, Value>): Value {
  return runExpression(source, { interpreter: variables.environment.interpreter, names }, variables);
}

/** `original` is the cell that the expression came from. */
export function evaluateExpression(
  expression: Value,
  variables: Variables,
  { modules, namespace }: EvaluateOptions,
  original = expression,
): Value {
  try {
    if (typeof expression !== 'string') {
      throw new PyError('TypeError', `Expression must be string, got ${robotTypeName(expression)}.`);
    }
    if (expression === '') throw new PyError('ValueError', 'Expression cannot be empty.');
    const { interpreter } = variables.environment;
    const variable = (name: string): Value => readVariable(name, variables);
    return runExpression(expression, { interpreter, variable, names: namespace, modules }, variables);
  } catch (error) {
    throw explain(error, expression, original);
  }
}

/** Replaces the variables in a cell and evaluates the result, unless that is no longer a string. */
export function evaluateCell(cell: string, variables: Variables): Value {
  let expression: Value;
  try {
    expression = variables.replaceScalar(cell);
  } catch (error) {
    throw explain(error, cell, cell);
  }
  return typeof expression === 'string' ? evaluateExpression(expression, variables, {}, cell) : expression;
}

function readVariable(name: string, { store }: Variables): Value {
  const { key } = parseBareName(name);
  const slot = store.find(key);
  if (!slot) throw variableNotFound(`$${name}`, store);
  const value = slot.resolve ? store.read(key) : slot.value;
  if (value === undefined) throw variableNotFound(`\${${name}}`, store);
  return value;
}

function explain(error: unknown, expression: Value, original: Value): unknown {
  const failure = (cause: string): DataError =>
    new DataError(`Evaluating expression ${repr(expression)} failed: ${cause}`.trimEnd());
  if (error instanceof DataError || error instanceof Declined) return failure(error.message);
  if (error instanceof HiddenVariableError) {
    return failure(`Robot Framework variable '$${error.variable}' is used in a scope where it cannot be seen.`);
  }
  if (!(error instanceof PyError)) return error;
  return failure(`${describePyError(error)}\n\n${typeof original === 'string' ? adviseDollarSyntax(original) : ''}`);
}

const QUOTES = ['"""', "'''", '"', "'"];

function adviseDollarSyntax(original: string): string {
  const matches = findVariables(original, { identifiers: '$@&%' });
  if (matches.length === 0) return '';
  let example = '';
  let position = 0;
  for (const { start, end, identifier, base } of matches) {
    const before = original.slice(position, start);
    const quote = QUOTES.find((mark) => before.endsWith(mark) && original.startsWith(mark, end)) ?? '';
    example += before.slice(0, before.length - quote.length) + identifier + base;
    position = end + quote.length;
  }
  return (
    `Variables in the original expression ${repr(original)} were resolved before the expression was evaluated. ` +
    `Try using ${repr(example + original.slice(position))} syntax to avoid that. ` +
    'See Evaluating Expressions appendix in Robot Framework User Guide for more details.'
  );
}
