/** Ending a run early: the remaining tests fail without being run. */
import type { Run } from './run';
import type { Verdict } from './verdict';

export function noteFailure(run: Run, { fatal = false, ofSuiteSetup = false }): void {
  if (run.options.exitOnFailure && !ofSuiteSetup) run.exit = 'failure';
  else if (fatal) run.exit ??= 'fatal';
}

export function exitVerdict({ exit, stop, options, log }: Run): Verdict | undefined {
  const failed = (message: string): Verdict => ({ status: 'FAIL', message });
  if (exit === 'failure') return failed('Failure occurred and exit-on-failure mode is in use.');
  if (exit === 'fatal' || stop.signal.aborted) return failed('Test execution stopped due to a fatal error.');
  if (options.exitOnError && log.hasErrors) return failed('Error occurred and exit-on-error mode is in use.');
  return undefined;
}

export function allowsTeardown(run: Run): boolean {
  return !(run.options.skipTeardownOnExit && exitVerdict(run));
}
