import { containsVariable } from '../../../syntax/variables';
import { resolveEmbedded } from '../../arguments/embedded';
import { resolvePlainArguments } from '../../arguments/plain-arguments';
import { type ResolvedArguments, resolveArguments } from '../../arguments/resolve';
import { traceLibraryArguments } from '../../arguments/trace';
import { isTask, type LibraryKeyword } from '../../keywords/keyword';
import type { KeywordCall } from '../../model';
import { type Task, whenReady } from '../../task';
import type { Outcome } from '../failure';
import { failIfStopped } from '../rows';
import type { Activation, Run } from '../run';
import { describeTimeout, type Timeout, timeoutError } from '../timeouts';
import { noteArguments } from './explain';
import type { PreparedCall } from './prepare';

export function* runLibraryKeyword(run: Run, activation: Activation, keyword: LibraryKeyword): Task<Outcome> {
  const { log, host, context } = run;
  activation.ran = true;
  const args = yield* whenReady(() => resolve(run, activation.prepared, keyword));
  keyword.preview?.([...args.positional, ...args.named.map(([, value]) => value)], context);
  if (log.traces) log.write('TRACE', traceLibraryArguments(args));
  if (run.explains && keyword.resolves === undefined) noteArguments(run, args);
  failIfStopped(run);
  const timeout = keyword.resolves === undefined ? run.timeout : undefined;
  if (timeout && log.shows('DEBUG')) log.write('DEBUG', describeTimeout(timeout, host.clock.now()));
  failIfExpired(run, timeout);
  const outerTimeout = run.armedTimeout;
  run.armedTimeout = timeout;
  try {
    const result = yield* whenReady(() => keyword.invoke(args, context));
    const value = isTask(result) ? yield* result : result;
    // Code that never waits cannot be interrupted, so it is judged when it returns.
    failIfExpired(run, timeout);
    activation.returned = value ?? null;
  } finally {
    run.armedTimeout = outerTimeout;
  }
  return undefined;
}

/** A dry run checks the arguments, and the calls that the keyword would make. */
export function* checkLibraryKeyword(run: Run, activation: Activation, keyword: LibraryKeyword): Task<Outcome> {
  const { call, node } = activation.prepared;
  resolve(run, activation.prepared, keyword);
  if (typeof keyword.dryRun !== 'function') return undefined;
  activation.ran = true;
  const { source, line } = call;
  const calls = keyword
    .dryRun(node.args)
    .filter(({ name }) => !containsVariable(name))
    .map((nested): KeywordCall => ({ ...nested, type: 'KEYWORD', assign: [], source, line }));
  return yield* run.runBody(calls, 'run');
}

function resolve(run: Run, prepared: PreparedCall, keyword: LibraryKeyword): ResolvedArguments {
  const variables = run.scopes.current;
  if (prepared.plan) return resolvePlainArguments(prepared.plan, variables);
  const { dryRun } = run.options;
  const { matchedName } = prepared;
  const embedded =
    keyword.embedded &&
    (dryRun ? keyword.embedded.parse(matchedName) : resolveEmbedded(keyword.embedded, matchedName, variables));
  return resolveArguments(keyword.args, prepared.call.args, variables, {
    owner: prepared.subject,
    languages: run.languages,
    resolveNamed: keyword.resolves === undefined,
    resolveUntil: keyword.resolves,
    embedded,
    dryRun,
    custom: keyword.conversion?.custom,
    convert: keyword.conversion?.convert,
  });
}

function failIfExpired({ host }: Run, timeout: Timeout | undefined): void {
  if (timeout && host.clock.now() >= timeout.deadline) throw timeoutError(timeout);
}
