/** Plain words for a run-time failure. It reads only the message and the step, so the page can import it alone. */
import { EXPLANATIONS } from './explanations';
import { CURLY_QUOTES, isOldFor, isOperator, leadingMarker, looksLikeValue } from './markers';
import { libraryWithKeyword, STANDARD_NAMES } from './standard-names';

export interface FailedStep {
  readonly message: string;
  /** The keyword's name as it was called. */
  readonly name?: string;
  /** As written. For IF and WHILE, the condition. */
  readonly args?: readonly string[];
}

type Rule = readonly [message: RegExp, explain: (captured: string, step: FailedStep) => string | undefined];

const RULES: readonly Rule[] = [
  [/^Support for the old FOR loop .* Replace '(.*?)'/, explainMissingKeyword],
  [/^No keyword with name '\\' found/, () => EXPLANATIONS.oldFor],
  [/^No keyword with name '(.*)' found\./, explainMissingKeyword],
  [/must have closing END\./, () => EXPLANATIONS.missingEnd],
  [/^(?:Test|Task|User keyword) cannot be empty\./, () => EXPLANATIONS.unindented],
  [
    /Non-existing setting '(?:Library|Resource|Variables|Documentation|(?:Suite|Test) \w+) /i,
    () => EXPLANATIONS.singleSpace,
  ],
  [/Invalid variable name '[$@&]\{[^}]*\} ?=? \S/, () => EXPLANATIONS.singleSpace],
  [
    /Invalid variable name '[\p{L} ]+'/u,
    (_, { message }) => (message.includes('Setting variable') ? EXPLANATIONS.callInVariables : undefined),
  ],
  [/FOR loop has no 'IN' or other valid separator/, (_, step) => explainForHeader(step)],
  [/^Evaluating expression (.*) failed: (?:SyntaxError|TokenError)/, explainGrammar],
  [/^Evaluating expression .* failed: NameError: name '(.*?)' is not defined/, explainName],
  [
    /not supported between instances of (?:'str' and '(?:int|float)'|'(?:int|float)' and 'str')/,
    () => EXPLANATIONS.stringAndNumber,
  ],
  [
    /(\S+) \((?:(?:integer|float)\) != \1 \(string|string\) != \1 \((?:integer|float))\)/,
    () => EXPLANATIONS.stringAndNumber,
  ],
  [/Variable '.*' not found\./, () => EXPLANATIONS.undefinedVariable],
  [/^Keyword '.*' (expected .* got \d+|got unexpected named|got positional argument after)/, explainArguments],
  [
    /Argument '.*' got value '\w+=.*' that cannot be converted|^Invalid log level '\w+=/,
    () => EXPLANATIONS.namedArgument,
  ],
  [/(?:Importing library|Imported library) '(.*?)' (?:failed|contains no keywords)/, explainImport],
];

export function explainFailure(step: FailedStep): string | undefined {
  const bounded = { ...step, message: step.message.slice(0, 2000) };
  for (const [pattern, explain] of RULES) {
    const match = pattern.exec(bounded.message);
    if (match) return explain(match[1] ?? '', bounded);
  }
  return undefined;
}

function explainMissingKeyword(name: string, { message }: FailedStep): string {
  if (isOldFor(name)) return EXPLANATIONS.oldFor;
  if (isOperator(name)) return EXPLANATIONS.splitCondition;
  if (looksLikeValue(name)) return EXPLANATIONS.plainAssignment;
  const leading = leadingMarker(name);
  if (leading && leading.written === leading.marker) return EXPLANATIONS.singleSpace;
  if (leading) return EXPLANATIONS.marker(leading.written, leading.marker);
  const library = libraryWithKeyword(name);
  if (library) return EXPLANATIONS.missingImport(library);
  if (message.includes('enough whitespace') || /^[$@&]\{[^}]*\} ?= |^\[\w+\] /.test(name))
    return EXPLANATIONS.singleSpace;
  return CURLY_QUOTES.test(name) ? EXPLANATIONS.curlyQuotes : EXPLANATIONS.unknownKeyword;
}

function explainForHeader({ args = [] }: FailedStep): string {
  const written = args.find((cell) => /^in( range| enumerate| zip)?$/i.test(cell));
  return written ? EXPLANATIONS.marker(written, written.toUpperCase()) : EXPLANATIONS.singleSpace;
}

function explainGrammar(source: string, step: FailedStep): string | undefined {
  if (CURLY_QUOTES.test(source)) return EXPLANATIONS.curlyQuotes;
  if (/:['"]$/.test(source)) return EXPLANATIONS.trailingColon;
  if (/^[^(]*[^=!<>:(]=[^=]/.test(source)) return EXPLANATIONS.singleEquals;
  const words = /[=!]= (\p{L}+(?: \p{L}+)+)['"]$/u.exec(source)?.[1];
  return explainPasted(step) ?? (words && EXPLANATIONS.unquotedWord(words));
}

function explainName(word: string, step: FailedStep): string | undefined {
  const words = step.args?.[0]?.replace(/\$\{[^}]*\}/g, ' ').split(/[^\p{L}\p{N}_$]+/u);
  return (words?.includes(word) ? undefined : explainPasted(step)) ?? EXPLANATIONS.unquotedWord(word);
}

function explainPasted({ args = [], message }: FailedStep): string | undefined {
  const written = args[0] ?? /original expression (.*) were resolved/.exec(message)?.[1]?.slice(1) ?? '';
  const name = /(?<!['"])\$\{([\p{L}_][\p{L}\p{N}_ ]*)\}/u.exec(written)?.[1];
  return name && EXPLANATIONS.unquotedVariable(name);
}

function explainArguments(problem: string, { args = [] }: FailedStep): string | undefined {
  const [, least, given] = /(\d+).* got (\d+)/.exec(problem) ?? [];
  if (Number(given) < Number(least))
    return args.some((cell) => cell.includes(' ')) ? EXPLANATIONS.singleSpace : undefined;
  return args.some((cell) => /^\w+=/.test(cell)) ? EXPLANATIONS.namedArgument : undefined;
}

function explainImport(name: string): string | undefined {
  const meant = STANDARD_NAMES.find((known) => known !== name && known.toLowerCase() === name.toLowerCase());
  return meant && EXPLANATIONS.miscasedImport(meant);
}
