import { NO_ROW, type ResultStore, type Row } from '../../../results/store/result-store';
import { groupByScope, type ScopedVariable } from '../scope-groups';
import type { ValueNode } from '../value-rows';
import { momentOf, Shape } from './format';
import { PastValues, StepComparison } from './past-values';
import type { Replay } from './replay';

export interface RowVariables {
  readonly coverage: ReturnType<Replay['coverageAt']>;
  /** Empty when the moment was not recorded. */
  readonly scopes: readonly ValueNode[];
}

/** The variables as a row ended, with what it changed marked. A message has those of the keyword that logged it. */
export function variablesAtRow(replay: Replay, store: ResultStore, selected: Row): RowVariables {
  const row = store.isMessage(selected) ? store.parent(selected) : selected;
  const { start, end } = momentsOf(store, row);
  const coverage = replay.coverageAt(end);
  if (coverage !== 'recorded' && coverage !== 'snapshot') return { coverage, scopes: [] };
  const { variables, isInTest } = replay.scopeAt(end);
  const earlier = coverage === 'recorded' ? replay.scopeAt(start).variables : undefined;
  const values = new PastValues(replay, end);
  const comparison = new StepComparison(new PastValues(replay, start), values);
  const scoped = [...variables].map(([key, { name, level, isBuiltIn, cell }]): ScopedVariable => {
    const node = (): ValueNode => {
      const shape = values.objectOf(cell)?.shape;
      const identifier = shape === undefined ? '$' : shape === Shape.dictionary ? '&' : '@';
      return comparison.node(key, `${identifier}{${name}}`, cell, earlier ? earlier.get(key)?.cell : null);
    };
    return { key, level, isBuiltIn, node };
  });
  return { coverage, scopes: groupByScope(scoped, isInTest) };
}

function momentsOf(store: ResultStore, row: Row): { start: number; end: number } {
  let openCount = 0;
  for (let open = row; open !== NO_ROW; open = store.parent(open)) openCount++;
  // These get their variables just before their row starts.
  const type = store.node(row)?.type;
  const lead = type === 'ITERATION' || type === 'EXCEPT' ? 1 : 0;
  return { start: momentOf(row, openCount - 1) - lead, end: momentOf(store.end(row), openCount) };
}
