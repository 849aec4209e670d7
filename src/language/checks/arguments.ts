/** Checks a call's arguments as a dry run does, and looks for the mistakes that a run would let through. */
import { layoutOf } from '../../engine/arguments/layout';
import { resolveArguments } from '../../engine/arguments/resolve';
import { DataError } from '../../engine/errors';
import { type Found, fullNameOf } from '../../engine/keywords/lookup';
import { splitFromEquals, unescapeCell } from '../../syntax/escapes';
import { textsOf } from '../../syntax/tokens';
import { containsVariable, wholeVariable } from '../../syntax/variables';
import { normalizeName } from '../../text/normalize';
import { findSimilar } from '../../text/similar';
import { PyError } from '../../values/errors';
import { describePyError } from '../../values/robot-view';
import { bindArguments, type Call, takesNamedArguments } from '../analysis/calls';
import type { Scope } from '../analysis/scope';
import { valueOfCells } from '../analysis/variable-definitions';
import { knownValue } from '../analysis/variable-scope';
import { EXPLANATIONS } from '../explanations';
import type { Diagnostic } from '../protocol';
import { changeTo, rangeOf, spanOf } from '../ranges';
import { finding, separateInto, splitWords } from './finding';

export function checkArguments(scope: Scope, call: Call, found: Found): Diagnostic | undefined {
  const { role, name, args } = call;
  const { keyword } = found;
  if (role === 'template' || keyword.error !== undefined || (role === 'template-row' && containsVariable(name.text)))
    return undefined;
  // The name of a named argument may come from a variable.
  if (
    args.some(
      ({ text }) => text.includes('=') && containsVariable(text.slice(0, text.indexOf('='))) && isNameVariable(text),
    )
  )
    return undefined;
  const cells = textsOf(args);
  const error = findError(scope, found, cells);
  const misspelt = checkNames(call, found, error?.message);
  if (misspelt || !error) return misspelt ?? checkComparison(scope, call, found);
  const whole = spanOf(role === 'template-row' ? (args[0] ?? name) : name, args.at(-1));
  if (error.code === 'conversion') {
    const culprit = args.find(({ text }) =>
      [text, splitFromEquals(text)[1]].some((value) => error.message.includes(`value '${value}'`)),
    );
    return finding('error', 'conversion', culprit ? rangeOf(culprit) : whole, error.message);
  }
  const joined = args.find(
    (cell, index) =>
      cell.text.includes(' ') &&
      cells.length < layoutOf(keyword.args).minimum &&
      !findError(scope, found, cells.toSpliced(index, 1, ...splitWords(cell.text))),
  );
  if (joined)
    return finding(
      'error',
      'single-space',
      whole,
      error.message,
      separateInto(rangeOf(joined), splitWords(joined.text)),
    );
  return finding('error', 'arguments', whole, error.message);
}

function isNameVariable(text: string): boolean {
  const [name, value] = splitFromEquals(text);
  return value !== undefined && /^[\w ]*\$\{[^}]*\}\w*$/.test(name);
}

function findError(
  scope: Scope,
  found: Found,
  cells: readonly string[],
): { code: 'arguments' | 'conversion'; message: string } | undefined {
  const { keyword, matchedName } = found;
  try {
    resolveArguments(keyword.args, cells, undefined, {
      owner: `Keyword '${fullNameOf(found)}'`,
      languages: scope.keywords.languages,
      resolveNamed: takesNamedArguments(keyword),
      embedded: keyword.kind === 'library' ? keyword.embedded?.parse(matchedName) : undefined,
      // A dry run leaves escapes in place, and loses count after a list, so a real run may convert what it cannot.
      convert: !cells.some((cell) => unescapeCell(cell) !== cell || cell.startsWith('@{')),
      ...(keyword.kind === 'library' && keyword.conversion),
      dryRun: true,
    });
    return undefined;
  } catch (error) {
    if (error instanceof DataError) return { code: 'arguments', message: error.message };
    if (error instanceof PyError) return { code: 'conversion', message: describePyError(error) };
    throw error;
  }
}

/** `levle=WARN` is an ordinary value to a run, which may even pass. */
function checkNames({ args }: Call, { keyword, owner }: Found, error: string | undefined): Diagnostic | undefined {
  if (!takesNamedArguments(keyword) || !args.some(({ text }) => text.includes('='))) return undefined;
  const { byName, minimum } = layoutOf(keyword.args);
  for (const [index, { cell, parameter, valueStart }] of bindArguments(keyword, args).entries()) {
    const written = /^(\w+)=/.exec(cell.text)?.[1];
    if (written === undefined || valueStart > 0) continue;
    const [meant] = findSimilar(written, byName.keys(), { normalize: normalizeName, limit: 1 });
    if (meant === undefined || meant === written || (!error && Math.abs(meant.length - written.length) > 2)) continue;
    // A required value may well be text such as `messages=3`, above all for the standard libraries.
    if (!error && index < minimum && (owner.standardName !== undefined || meant !== parameter?.name)) continue;
    const range = rangeOf(cell, 0, written.length);
    const message = error ?? `Keyword '${keyword.name}' has no argument '${written}'. Did you mean '${meant}'?`;
    const advice = { explanation: EXPLANATIONS.namedArgument, fixes: [changeTo(range, meant)] };
    return finding(error === undefined ? 'warning' : 'error', 'named-argument', range, message, advice);
  }
  return undefined;
}

function checkComparison(
  scope: Scope,
  { name, args, row, role }: Call,
  { keyword, owner }: Found,
): Diagnostic | undefined {
  const [first, second, ...options] = args;
  if (keyword.name !== 'Should Be Equal' || owner.standardName !== 'BuiltIn' || role === 'template-row')
    return undefined;
  if (!first || !second || options.some(({ text }) => /^types?=/.test(text))) return undefined;
  const values = [first, second].map((cell) => {
    const variable = wholeVariable(cell.text);
    return (
      valueOfCells([cell]) ??
      (variable?.items.length === 0 ? knownValue(scope, row.within.unit, variable.base) : undefined)
    );
  });
  const isNumeral = values.some((value) => value?.kind === 'text' && /^-?\d+(\.\d+)?$/.test(value.text));
  if (!isNumeral || !values.some((value) => value?.kind === 'number')) return undefined;
  const literal = [first, second].filter(({ text }) => /^-?\d/.test(text));
  const fixes = [
    ...literal.map((cell) => changeTo(rangeOf(cell), `\${${cell.text}}`)),
    changeTo(rangeOf(name), 'Should Be Equal As Numbers'),
  ];
  const advice = { explanation: EXPLANATIONS.stringAndNumber, fixes };
  return finding('warning', 'string-and-number', spanOf(first, second), 'A string is never equal to a number.', advice);
}
