/** Mistakes in conditions and other Python expressions. Nothing is evaluated. */
import type { Token as PythonToken } from '../../expressions/parsing/tokens';
import { prepare } from '../../expressions/program';
import type { VariableMatch } from '../../syntax/variables';
import { PyError } from '../../values/errors';
import { repr } from '../../values/repr';
import { describePyError } from '../../values/robot-view';
import { type Expression, expressionsOf } from '../analysis/expressions';
import type { Scope } from '../analysis/scope';
import { knownValue } from '../analysis/variable-scope';
import { EXPLANATIONS } from '../explanations';
import { CURLY_QUOTES, straightenQuotes } from '../markers';
import type { Diagnostic, Range } from '../protocol';
import { changeTo, quickFix, rangeOf } from '../ranges';
import { type Advice, finding } from './finding';

export function checkExpressions(scope: Scope): Diagnostic[] {
  return expressionsOf(scope.workspace, scope.document).flatMap((expression) => {
    // Escapes are resolved before Python sees the text.
    if (expression.source.includes('\\')) return [];
    const broken = checkGrammar(expression);
    return broken ? [broken] : checkComparisons(scope, expression);
  });
}

function checkGrammar(expression: Expression): Diagnostic | undefined {
  const { source, masked, tokens, variables, cell, start } = expression;
  const range = rangeOf(cell, start, start + source.length);
  const strings = tokens.filter(({ kind }) => kind === 'string' || kind === 'fstring-text');
  const curly = source.search(CURLY_QUOTES);
  if (curly >= 0 && ![...strings, ...variables].some((part) => part.start <= curly && curly < part.end)) {
    const fixes = [quickFix('Use straight quotes', { range, text: straightenQuotes(source) })];
    return finding('error', 'curly-quotes', range, `Invalid character '${source[curly]}' in expression.`, {
      explanation: EXPLANATIONS.curlyQuotes,
      fixes,
    });
  }
  // Outside quotes, a variable may hold any piece of code.
  const isQuoted = (variable: VariableMatch): boolean =>
    strings.some((part) => part.start < variable.start && variable.end < part.end);
  if (!variables.every(isQuoted) || masked.trim() === '') return undefined;
  const { program } = prepare(masked.trim(), true);
  if (!(program instanceof PyError)) return undefined;
  const message = `Invalid expression ${repr(source.trim())}: ${describePyError(program)}`;
  return finding('error', 'expression', range, message, adviseGrammar(expression));
}

function adviseGrammar({ source, masked, tokens, cell, start }: Expression): Advice {
  const within = (from: number, to: number): Range => rangeOf(cell, start + from, start + to);
  if (source.endsWith(':')) {
    const removal = { range: within(source.length - 1, source.length), text: '' };
    return { explanation: EXPLANATIONS.trailingColon, fixes: [quickFix('Remove the colon', removal)] };
  }
  const assignment = tokens.find(({ kind, text }) => kind === 'operator' && text === '=');
  if (assignment && !source.includes('(')) {
    const fixes = [changeTo(within(assignment.start, assignment.end), '==')];
    return { explanation: EXPLANATIONS.singleEquals, fixes };
  }
  const [from, to] = BARE_WORDS.exec(masked)?.indices?.[1] ?? [];
  if (from === undefined || to === undefined) return {};
  const words = source.slice(from, to);
  return { explanation: EXPLANATIONS.unquotedWord(words), fixes: [changeTo(within(from, to), `'${words}'`)] };
}

const BARE_WORDS = /[=!]= ?(\p{L}+(?: (?!and |or )[\p{L}\d]+)+)(?= and | or |$)/du;

const COMPARISONS = new Set(['==', '!=', '<', '>', '<=', '>=', 'in']);
const BOUNDARIES = new Set(['', 'and', 'or', 'not', 'if', 'else']);
const PYTHON_NAMES =
  /^(int|float|complex|str|bytes|bytearray|bool|list|tuple|dict|set|frozenset|range|type|object|Ellipsis|NotImplemented|\w*(Error|Exception|Warning))$/;
const CONSTANTS = new Map([
  ['true', 'True'],
  ['false', 'False'],
  ['none', 'None'],
  ['null', 'None'],
]);

function checkComparisons(scope: Scope, expression: Expression): Diagnostic[] {
  const { tokens } = expression;
  if (tokens.some(({ text }) => text === 'for' || text === 'lambda' || text === ':=')) return [];
  const standsAlone = (beyond: PythonToken | undefined): boolean =>
    !beyond ||
    beyond.kind === 'end' ||
    beyond.kind === 'newline' ||
    (beyond.kind === 'keyword' && BOUNDARIES.has(beyond.text));
  return tokens.flatMap(({ kind, text }, index) => {
    const [left, right] = [tokens[index - 1], tokens[index + 1]];
    if (!COMPARISONS.has(text) || (kind !== 'operator' && kind !== 'keyword') || !left || !right) return [];
    const [leftAlone, rightAlone] = [standsAlone(tokens[index - 2]), standsAlone(tokens[index + 2])];
    return [
      leftAlone ? checkOperand(scope, expression, left, rightAlone && text !== 'in' ? right : undefined) : undefined,
      rightAlone ? checkOperand(scope, expression, right, leftAlone && text !== 'in' ? left : undefined) : undefined,
    ].filter((diagnostic) => diagnostic !== undefined);
  });
}

function checkOperand(
  scope: Scope,
  expression: Expression,
  operand: PythonToken,
  other: PythonToken | undefined,
): Diagnostic | undefined {
  const { cell, start, variables, row, hasOwnNames } = expression;
  const range: Range = rangeOf(cell, start + operand.start, start + operand.end);
  if (operand.kind === 'variable') {
    if (other?.kind !== 'number' || knownValue(scope, row.within.unit, operand.text)?.kind !== 'text') return undefined;
    const fixes = [changeTo(range, `${other.text.includes('.') ? 'float' : 'int'}($${operand.text})`)];
    const message = `'$${operand.text}' is a string, and is compared with a number.`;
    return finding('warning', 'string-and-number', range, message, {
      explanation: EXPLANATIONS.stringAndNumber,
      fixes,
    });
  }
  if (operand.kind === 'string' && other?.kind === 'number') {
    const written = expression.source.slice(operand.start, operand.end);
    const unquoted = /^['"](\$\{[^{}]*\}|-?[\d.]+)['"]$/.exec(written)?.[1];
    return finding('warning', 'string-and-number', range, `${written} is a string, and is compared with a number.`, {
      explanation: EXPLANATIONS.stringAndNumber,
      fixes: unquoted === undefined ? [] : [changeTo(range, unquoted)],
    });
  }
  if (operand.kind !== 'name' || hasOwnNames) return undefined;
  const pasted = variables.find((variable) => variable.start < operand.end && variable.end > operand.start);
  if (!pasted) {
    if (PYTHON_NAMES.test(operand.text)) return undefined;
    const constant = CONSTANTS.get(operand.text.toLowerCase());
    const fixes = [...(constant ? [changeTo(range, constant)] : []), changeTo(range, `'${operand.text}'`)];
    return finding('error', 'unquoted-string', range, `Name '${operand.text}' is not defined.`, {
      explanation: EXPLANATIONS.unquotedWord(operand.text),
      fixes,
    });
  }
  const { base } = pasted;
  if (
    pasted.end - pasted.start !== operand.text.length ||
    pasted.items.length > 0 ||
    !/^\p{L}[\p{L}\d_ ]*$/u.test(base)
  )
    return undefined;
  const value = knownValue(scope, row.within.unit, base);
  const isWord =
    value?.kind === 'text' &&
    /^\p{L}[\p{L} ]*$/u.test(value.text) &&
    !/^(True|False|None)$/.test(value.text) &&
    !PYTHON_NAMES.test(value.text);
  if (!isWord && (value !== undefined || other?.kind !== 'string')) return undefined;
  const advice = {
    explanation: EXPLANATIONS.unquotedVariable(base),
    fixes: [changeTo(range, `$${base.replaceAll(' ', '_')}`)],
  };
  // Even a known value may be replaced from the command line.
  return finding('warning', 'unquoted-string', range, `The value of '\${${base}}' is not quoted.`, advice);
}
