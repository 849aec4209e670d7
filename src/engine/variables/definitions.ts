/** Variables sections, whose rows may refer to each other in any order. */

import { compareText } from '../../text/normalize';
import { PyError } from '../../values/errors';
import { describePyError } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { splitType } from '../conversion/variable-type';
import { DataError } from '../errors';
import type { Problem, ReportProblem, VariableDefinition } from '../model';
import { problemAt } from '../problems';
import { resolveValue } from './definition-values';
import type { BareName } from './names';
import type { Slot } from './store';
import type { Variables } from './variables';

/** How many definitions may wait for each other at once. More would exhaust the stack. */
const MAX_CHAIN = 200;

/** Adds the definitions unresolved, and returns their keys. Without `overwrite`, an existing variable is kept. */
export function defineVariables(
  variables: Variables,
  definitions: readonly VariableDefinition[],
  report: ReportProblem,
  { overwrite = false } = {},
): string[] {
  const keys: string[] = [];
  const resolving = new Set<VariableDefinition>();
  for (const definition of definitions) {
    const fail = (cause: string): void => report(problemIn(definition, cause));
    try {
      if (definition.error !== undefined) throw new DataError(definition.error);
      const name = variables.bareName(splitType(definition.name).name);
      if (!overwrite && !variables.store.isVacant(name.key)) continue;
      variables.store.write(name.key, pendingSlot(variables, name, definition, resolving, fail));
      keys.push(name.key);
    } catch (error) {
      fail(causeOf(error));
    }
  }
  return keys;
}

function causeOf(error: unknown): string {
  if (error instanceof DataError) return error.message;
  if (error instanceof PyError) return describePyError(error);
  throw error;
}

function problemIn(definition: VariableDefinition, cause: string): Problem {
  return problemAt(definition, 'ERROR', `Setting variable '${definition.name}' failed: ${cause}`);
}

function pendingSlot(
  variables: Variables,
  { key, text }: BareName,
  definition: VariableDefinition,
  resolving: Set<VariableDefinition>,
  fail: (cause: string) => void,
): Slot {
  const { store } = variables;
  const discard = (cause: string): void => {
    // In a circle of definitions, the innermost use has discarded this one already.
    if (!store.own.has(key)) return;
    store.remove(key);
    fail(cause);
  };
  const resolve = (): void => {
    if (resolving.has(definition)) {
      discard('Recursive variable definition.');
      return;
    }
    resolving.add(definition);
    try {
      if (resolving.size > MAX_CHAIN) throw new DataError(`A chain of definitions can be at most ${MAX_CHAIN} long.`);
      store.write(key, { name: text, value: resolveValue(definition, variables) });
    } catch (error) {
      discard(causeOf(error));
    } finally {
      resolving.delete(definition);
    }
  };
  return { name: text, value: null, resolve };
}

/** Resolves all that are still pending, in alphabetical order. The faulty ones are reported and removed. */
export function resolveDefinitions({ store }: Variables): void {
  const pending = [...store.own].filter(([, slot]) => slot.resolve).map(([key]) => key);
  for (const key of pending.sort(compareText)) store.read(key);
}

/** For VAR and the keywords that set variables. The name comes back without its type and nested variables. */
export function resolveDefinition(
  variables: Variables,
  definition: Pick<VariableDefinition, 'name' | 'values' | 'separator'>,
): { name: string; value: Value } {
  const value = resolveValue(definition, variables);
  const { text } = variables.bareName(splitType(definition.name).name);
  return { name: `${definition.name.charAt(0)}{${text}}`, value };
}
