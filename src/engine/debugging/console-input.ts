/** Runs what is typed in the console: steps as in a test, an import, a variable or a Python expression. */

import { parse } from '../../syntax/parse';
import { findVariables } from '../../syntax/variables';
import type { Value } from '../../values/value';
import { fileContext } from '../building/file-context';
import { buildSteps } from '../building/steps';
import { DataError } from '../errors';
import type { KeywordCall, Step } from '../model';
import { showValue } from '../running/brief';
import { callByName } from '../running/calls/call';
import { describeError } from '../running/describe-error';
import { failureIn, type Outcome } from '../running/failure';
import { callerIn, type Run } from '../running/run';
import { type Task, whenReady } from '../task';
import { evaluateCell } from '../variables/evaluation';
import type { CommandResult } from './protocol';

const MAX_RESULT_LENGTH = 10_000;
const IMPORT_SETTING = /^(Library|Resource|Variables)(?= {2}|\t)/i;
/** Text that does not evaluate was more likely meant as a keyword when it is only words and variables. */
const WORDS = /^\p{L}[\p{L}\p{N} _.]*([ ][^()[\]]*)?$/u;

/** `source` is the file that relative paths and private keywords are seen from. */
export function* runConsoleInput(run: Run, typed: string, source: string): Task<CommandResult> {
  const { mask } = run.log;
  const show = (value: Value): string => showValue(value, MAX_RESULT_LENGTH, mask);
  const failed = (message: string): CommandResult => ({ failure: mask.hide(message, MAX_RESULT_LENGTH) });
  function* evaluate(text: string): Task<CommandResult> {
    const value = yield* whenReady(() => evaluateCell(text, run.scopes.current));
    return { value: show(value), steps: `Evaluate    ${text}` };
  }
  try {
    const text = withImportAsKeyword(run, typed.trim());
    if (isListExpression(text)) return yield* evaluate(text);
    const steps = parseSteps(run, text, source);
    const [first] = steps;
    const call = steps.length === 1 && first?.type === 'KEYWORD' ? first : undefined;
    if (call && isExpression(run, call, text)) {
      try {
        if (isOneVariable(text)) return { value: show(yield* whenReady(() => run.scopes.current.replaceScalar(text))) };
        return yield* evaluate(text);
      } catch (error) {
        if (!WORDS.test(text)) throw error;
      }
    }
    const { outcome, value } =
      call?.assign.length === 0 ? yield* callByName(run, call, 'KEYWORD') : yield* runAll(run, steps);
    const failure = failureIn(outcome);
    return failure ? failed(failure.message) : { value: value === null ? undefined : show(value), steps: text };
  } catch (error) {
    return failed(describeError(error).trimEnd());
  }
}

function* runAll(run: Run, steps: readonly Step[]): Task<{ outcome: Outcome; value: Value }> {
  return { outcome: yield* run.runBody(steps, 'run'), value: null };
}

/** One cell in brackets, which the parser would take for a setting. Mere words in them are one. */
function isListExpression(text: string): boolean {
  return /^\[.*\]$/.test(text) && !/ {2}|\t|^\[[\p{L} ]+\]$/u.test(text);
}

function isKeyword(run: Run, name: string): boolean {
  return run.suite.namespace.find(name, callerIn(run)).kind !== 'missing';
}

function withImportAsKeyword(run: Run, text: string): string {
  const setting = IMPORT_SETTING.exec(text)?.[0];
  return setting === undefined || isKeyword(run, setting) ? text : `Import ${text}`;
}

function parseSteps({ languages }: Run, text: string, source: string): Step[] {
  const tree = parse(`*** Test Cases ***\nConsole\n${text.replace(/^/gm, '    ')}`, { languages });
  const test = tree.sections.flatMap((section) => (section.kind === 'tests' ? section.body : []))[0];
  if (test?.settings.length) throw new DataError('Settings such as [Tags] belong to a test, and cannot be used here.');
  const file = fileContext({ source }, () => undefined);
  return buildSteps(test?.body ?? [], file);
}

/** A single cell that names no keyword. */
function isExpression(run: Run, { name, args, assign }: KeywordCall, text: string): boolean {
  if (name === '') return isOneVariable(text);
  return args.length === 0 && assign.length === 0 && !isKeyword(run, name);
}

function isOneVariable(text: string): boolean {
  const [first] = findVariables(text, { identifiers: '$@&%' });
  return first?.start === 0 && first.end === text.length;
}
