/** Parameters as Python writes them: `msg: str | None = None`, `*args`, `/`, `*`, `**named`. */
import { safeStr } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { converterFor } from '../conversion/convert';
import { Refusal } from '../conversion/converter';
import { formatType } from '../conversion/format-type';
import { readLiteral } from '../conversion/literal';
import { parseType } from '../conversion/parse-type';
import { DataError } from '../errors';
import type { ArgumentSpec, Parameter, ParameterKind, TypeInfo } from './spec';

const DECLARATION = /^(\*{0,2})([^\s:=*]+)\s*(?::((?:'[^']*'|"[^"]*"|[^='"])+))?(?:= ?(.*))?$/s;

/**
 * A default is a Python literal when it reads as one of the declared type, and otherwise the text as it stands, so
 * `level: str = INFO` needs no quotes. Throws `DataError` for a malformed signature.
 */
export function parseSignature(parts: readonly string[]): ArgumentSpec {
  let parameters: Parameter[] = [];
  let plainKind: ParameterKind = 'POSITIONAL_OR_NAMED';
  for (const part of parts) {
    const problem = findOrderProblem(part, parameters, plainKind === 'NAMED_ONLY');
    if (problem) throw new DataError(`Invalid argument specification: ${problem}`);
    if (part === '/') parameters = parameters.map((parameter) => ({ ...parameter, kind: 'POSITIONAL_ONLY' }));
    else if (part !== '*') parameters.push(readParameter(part, plainKind));
    if (part.startsWith('*')) plainKind = 'NAMED_ONLY';
  }
  const positional = parameters.filter(({ kind }) => kind === 'POSITIONAL_ONLY' || kind === 'POSITIONAL_OR_NAMED');
  if (positional.some((one, index) => one.default === undefined && positional[index - 1]?.default !== undefined)) {
    throw new DataError('Invalid argument specification: Non-default argument after default arguments.');
  }
  return { parameters };
}

function findOrderProblem(part: string, earlier: readonly Parameter[], afterVarargs: boolean): string | undefined {
  if (earlier.at(-1)?.kind === 'VAR_NAMED') return 'Only last argument can be kwargs.';
  if (part !== '/') return afterVarargs && /^\*(?!\*)/.test(part) ? 'Cannot have multiple varargs.' : undefined;
  if (earlier[0]?.kind === 'POSITIONAL_ONLY') return 'Too many positional-only separators.';
  return afterVarargs ? 'Positional-only separator must be before named-only arguments.' : undefined;
}

function readParameter(part: string, plainKind: ParameterKind): Parameter {
  const [, stars, name, typeText, defaultText] = DECLARATION.exec(part) ?? [];
  if (name === undefined || (stars && defaultText !== undefined)) {
    throw new DataError(`Invalid argument specification: Invalid argument syntax '${part}'.`);
  }
  const type = typeText === undefined ? undefined : parseType(typeText.trim());
  return {
    name,
    kind: stars === '**' ? 'VAR_NAMED' : stars === '*' ? 'VAR_POSITIONAL' : plainKind,
    type,
    default: defaultText === undefined ? undefined : readDefault(defaultText, type),
  };
}

const CONSTANTS: ReadonlyMap<string, Value> = new Map([
  ['None', null],
  ['True', true],
  ['False', false],
]);

function readDefault(text: string, type: TypeInfo | undefined): Value {
  const constant = CONSTANTS.get(text);
  if (constant !== undefined) return constant;
  const literal = /^(?:[-\d'"[({]|b['"])/.test(text) ? readLiteral(text) : text;
  const converter = type && converterFor(type);
  if (!converter || converter.unknown) return literal instanceof Refusal ? text : literal;
  if (!(literal instanceof Refusal) && converter.fits(literal)) return literal;
  const converted = converter.fits(text) ? text : converter.convert(literal instanceof Refusal ? text : literal, {});
  return converted instanceof Refusal ? text : converted;
}

/** The reverse of `parseSignature`, as documentation shows it: defaults have no quotes. */
export function formatSignature({ parameters }: ArgumentSpec): string[] {
  return parameters.flatMap((parameter, index) => {
    const before = parameters[index - 1]?.kind;
    const opensNamedOnly = parameter.kind === 'NAMED_ONLY' && before !== 'NAMED_ONLY' && before !== 'VAR_POSITIONAL';
    const endsPositionalOnly =
      parameter.kind === 'POSITIONAL_ONLY' && parameters[index + 1]?.kind !== 'POSITIONAL_ONLY';
    return [...(opensNamedOnly ? ['*'] : []), formatParameter(parameter), ...(endsPositionalOnly ? ['/'] : [])];
  });
}

export function formatParameter({ name, kind, type, default: fallback }: Parameter): string {
  const stars = kind === 'VAR_NAMED' ? '**' : kind === 'VAR_POSITIONAL' ? '*' : '';
  const declaration = type ? `${stars}${name}: ${formatType(type)}` : stars + name;
  return fallback === undefined ? declaration : `${declaration}${type ? ' = ' : '='}${safeStr(fallback)}`;
}
