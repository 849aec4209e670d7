import type { Value } from '../../../values/value';
import { DataError } from '../../errors';
import type { VarStatement } from '../../model';
import { type Task, whenReady } from '../../task';
import { formatAssignment } from '../../variables/assignment';
import { resolveDefinition } from '../../variables/definitions';
import type { VariableScopes } from '../../variables/scopes';
import { explainingErrors, prefixed } from '../describe-error';
import type { Outcome } from '../failure';
import { nodeOf } from '../nodes';
import { closeRow, openRow, outcomeOf, syntaxError } from '../rows';
import type { Mode, Run } from '../run';
import { resolveChoice } from './choice';

const SCOPES = ['LOCAL', 'TEST', 'TASK', 'SUITE', 'SUITES', 'GLOBAL'] as const;
type Scope = (typeof SCOPES)[number];

const SETTERS: Readonly<Record<Scope, (scopes: VariableScopes, name: string, value: Value) => void>> = {
  LOCAL: (scopes, name, value) => scopes.current.set(name, value),
  TEST: (scopes, name, value) => scopes.setTest(name, value),
  TASK: (scopes, name, value) => scopes.setTest(name, value),
  SUITE: (scopes, name, value) => scopes.setSuite(name, value),
  SUITES: (scopes, name, value) => scopes.setSuite(name, value, { children: true }),
  GLOBAL: (scopes, name, value) => scopes.setGlobal(name, value),
};

export function* runVar(run: Run, step: VarStatement, mode: Mode): Task<Outcome> {
  openRow(run, step, nodeOf(step), mode !== 'skip');
  if (mode === 'skip') return closeRow(run, undefined, false);
  try {
    if (step.error !== undefined) throw syntaxError(step.error);
    if (!run.options.dryRun) yield* whenReady(() => assign(run, step));
  } catch (error) {
    return closeRow(run, outcomeOf(run, error), true);
  }
  return closeRow(run, undefined, true);
}

function assign(run: Run, step: VarStatement): void {
  const scope = scopeOf(run, step);
  try {
    const { name, value } = resolveDefinition(run.scopes.current, step);
    SETTERS[scope](run.scopes, name, value);
    logAssignment(run, name, value);
  } catch (error) {
    throw error instanceof DataError ? prefixed(`Setting variable '${step.name}' failed`, error) : error;
  }
}

function scopeOf(run: Run, { scope: cell, name, values }: VarStatement): Scope {
  if (!cell) return 'LOCAL';
  const scope = explainingErrors('Invalid VAR scope', () => resolveChoice(cell, SCOPES, run.scopes.current));
  if (scope !== 'LOCAL' && values.length === 0 && name.startsWith('$')) {
    const written = run.scopes.current.replaceString(cell);
    run.log.write(
      'WARN',
      'Using the VAR syntax to create a scalar variable without a value in other than the local scope like ' +
        `'VAR    ${name}    scope=${written}' is deprecated. In the future this syntax will promote an existing ` +
        `variable to the new scope. Use 'VAR    ${name}    \${EMPTY}    scope=${written}' instead.`,
    );
  }
  return scope;
}

export function logAssignment({ log, options }: Run, name: string, value: Value): void {
  if (log.shows('INFO')) log.write('INFO', formatAssignment(name, value, options.maxAssignLength, log.mask));
}
