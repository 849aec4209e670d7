import { unescapeCell } from '../../../syntax/escapes';
import { containsVariable, isListVariable } from '../../../syntax/variables';
import { PyError } from '../../../values/errors';
import { repr } from '../../../values/repr';
import { plainOf, type Value } from '../../../values/value';
import { DataError } from '../../errors';
import type { KeywordContext, WriteLevel, WriteOptions } from '../../keywords/context';
import { type Task, whenReady } from '../../task';
import { BREATH, isBreathDue } from '../drive';
import { Interrupted, type Outcome } from '../failure';
import { inTeardown, type Run } from '../run';
import { callByName, chooseName } from './call';
import { noteComparison } from './explain';

/** `getRun` is a function because the run holds its context. */
export function createContext(getRun: () => Run): KeywordContext {
  return {
    get run() {
      return getRun();
    },
    get host() {
      return getRun().host;
    },
    get variables() {
      return getRun().scopes.current;
    },
    log: (text, level = 'INFO', options = {}) => write(getRun(), text, level, options),
    print: (text, stream = 'stdout') => getRun().log.print(text, stream),
    noteComparison: (first, second) => noteComparison(getRun(), first, second),
    *runKeyword(name, args = []) {
      const { outcome, value } = yield* attemptKeyword(getRun(), name, args);
      if (outcome) throw new Interrupted(outcome.kind === 'failure' ? { ...outcome, returned: value } : outcome);
      return value;
    },
  };
}

function write({ log }: Run, content: string | (() => string), level: WriteLevel, options: WriteOptions): void {
  const messageLevel = level === 'HTML' || level === 'CONSOLE' ? 'INFO' : level;
  const isProblem = level === 'WARN' || level === 'ERROR';
  const prints = !isProblem && (options.console === true || level === 'CONSOLE');
  if (!isProblem && !prints && !log.shows(messageLevel)) return;
  const text = typeof content === 'string' ? content : content();
  log.write(messageLevel, text, {
    html: options.html || level === 'HTML',
    silent: options.console === false,
    time: options.time,
  });
  if (prints) log.print(`${text}\n`, 'stdout');
}

/** Runs a keyword for another one and tells how it went. Throws only when there is no name to call. */
export function* attemptKeyword(
  run: Run,
  name: Value,
  args: readonly Value[],
): Task<{ outcome: Outcome; value: Value }> {
  if (isBreathDue(run)) yield BREATH;
  const { source, line } = run.log.path.at(-1) ?? {};
  const call = yield* whenReady(() => resolveName(run, name, args));
  const task = callByName(run, { ...call, assign: [], source, line }, 'KEYWORD');
  return yield* run.log.path.length > 0 ? task : run.log.unlogged(task);
}

function resolveName(run: Run, cell: Value, args: readonly Value[]): { name: string; args: readonly Value[] } {
  const variables = run.scopes.current;
  if (typeof cell !== 'string') return { name: asName(cell), args };
  if (!containsVariable(cell)) return { name: unescapeCell(cell), args };
  const ignoreErrors = inTeardown(run);
  if (!isListVariable(cell)) {
    const [resolved = null] = variables.replaceList([cell], { ignoreErrors });
    return { name: chooseName(run, cell, asName(resolved)), args };
  }
  const [first, ...rest] = variables.replaceList([cell, ...args], { until: 1, ignoreErrors });
  if (first === undefined) {
    throw new DataError(`Keyword name missing: Given arguments ${repr([cell, ...args])} resolved to an empty list.`);
  }
  return { name: asName(first), args: rest };
}

function asName(given: Value): string {
  const value = plainOf(given);
  if (typeof value !== 'string') throw new PyError('RuntimeError', 'Keyword name must be a string.');
  return value;
}
