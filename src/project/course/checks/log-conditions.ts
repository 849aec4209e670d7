/** Conditions on the rows of a log: which steps ran, and what was logged. */
import type { ResultNode } from '../../../results/events';
import type { ResultStore, Row } from '../../../results/store/result-store';
import { cachedByIdentity } from '../../../text/cache';
import { fromRunPath } from '../../project';
import { type Check, firstShortfall, type Shortfall } from './check';
import { cellsOf, matchesLoosely, matchesText, quote } from './patterns';

/** The rows inside `roots`, which do not overlap. */
export interface Stretch {
  readonly label: string;
  readonly roots: readonly Row[];
}

export function judgeLog(check: Check, store: ResultStore, stretch: Stretch): Shortfall | undefined {
  const { label, roots } = stretch;
  const place = placeOf(store, roots[0] ?? 0);
  const findMessage = (pattern: string): Row | undefined =>
    findRow(store, roots, (row) => store.isMessage(row) && matchesText(store.text(row), pattern));
  let previous: { row: Row; pattern: string } | undefined;
  return (
    firstShortfall(check.runs, (pattern) => {
      const isStep = stepMatcher(store, pattern, 'PASS');
      if (findRow(store, roots, isStep) === undefined) return explainMissingStep(store, stretch, pattern, 'PASS');
      if (!check.inOrder) return undefined;
      const row = findRow(store, roots, (each) => each > (previous?.row ?? 0) && isStep(each));
      if (row === undefined)
        return { reason: `${label} did not run ${quote(pattern)} after ${quote(previous?.pattern ?? '')}.`, ...place };
      previous = { row, pattern };
      return undefined;
    }) ??
    firstShortfall(check.fails, (pattern) =>
      findRow(store, roots, stepMatcher(store, pattern, 'FAIL')) === undefined
        ? explainMissingStep(store, stretch, pattern, 'FAIL')
        : undefined,
    ) ??
    firstShortfall(check.logs, (pattern) =>
      findMessage(pattern) === undefined ? { reason: `${label} did not log ${quote(pattern)}.`, ...place } : undefined,
    ) ??
    firstShortfall(check.neverLogs, (pattern) => {
      const row = findMessage(pattern);
      if (row === undefined) return undefined;
      return { reason: `${label} logged ${quote(store.text(row))}.`, ...placeOf(store, store.parent(row)) };
    })
  );
}

function findRow(store: ResultStore, roots: readonly Row[], accepts: (row: Row) => boolean): Row | undefined {
  for (const root of roots) for (let row = root + 1; row < store.end(root); row++) if (accepts(row)) return row;
  return undefined;
}

/** The calls of a keyword that are not inside another of its calls. */
export function outermostCalls(store: ResultStore, name: string): Row[] {
  const isCall = nameMatcher(store, name);
  const calls: Row[] = [];
  for (let row = 0; row < store.size; row++) {
    if (!isCall(row)) continue;
    calls.push(row);
    row = store.end(row) - 1;
  }
  return calls;
}

function nameMatcher(store: ResultStore, pattern: string): (row: Row) => boolean {
  const isNamed = cachedByIdentity((node: ResultNode) => namesOf(node).some((name) => matchesLoosely(name, pattern)));
  return (row) => {
    const node = store.node(row);
    return node !== undefined && store.status(row) !== 'NOT RUN' && isNamed(node);
  };
}

function namesOf(node: ResultNode): string[] {
  if (node.type === 'SUITE' || node.type === 'TEST') return [];
  if (!('args' in node)) return [node.type];
  const names = [node.name, node.name.replace(/^(given|when|then|and|but) /i, ''), node.sourceName ?? node.name];
  return [...names, ...names.map((name) => `${node.owner}.${name}`)];
}

function stepMatcher(store: ResultStore, pattern: string, status: 'PASS' | 'FAIL'): (row: Row) => boolean {
  const [name = '', ...wanted] = cellsOf(pattern);
  const isNamed = nameMatcher(store, name);
  return (row) =>
    store.status(row) === status && isNamed(row) && wanted.every((argument) => hasArgument(store, row, argument));
}

/** As it was written, or as its value. */
function hasArgument(store: ResultStore, row: Row, pattern: string): boolean {
  const node = store.node(row);
  const written = node && 'args' in node ? node.args : [];
  return [...written, ...valuesOf(store, row)].some((text) => matchesLoosely(text, pattern));
}

function valuesOf(store: ResultStore, row: Row): string[] {
  return (store.resolvedArguments(row) ?? []).map((repr) => repr.replace(/^(\w+=)?(['"])(.*)\2$/s, '$1$3'));
}

function explainMissingStep(
  store: ResultStore,
  { label, roots }: Stretch,
  pattern: string,
  status: 'PASS' | 'FAIL',
): Shortfall {
  const [written = '', ...wanted] = cellsOf(pattern);
  const opposite = findRow(store, roots, stepMatcher(store, pattern, status === 'PASS' ? 'FAIL' : 'PASS'));
  if (opposite !== undefined) {
    const outcome = status === 'PASS' ? `it failed with ${quote(store.text(opposite))}` : 'it should have failed';
    return { reason: `${label} ran ${quote(nameOf(store, opposite))}, but ${outcome}.`, ...placeOf(store, opposite) };
  }
  const call = findRow(store, roots, nameMatcher(store, written));
  const argument = call === undefined ? undefined : wanted.find((each) => !hasArgument(store, call, each));
  if (call === undefined || argument === undefined) {
    const step = written.includes('*') ? `a keyword like ${quote(written)}` : quote(written);
    return { reason: `${label} did not run ${step}.`, ...placeOf(store, roots[0] ?? 0) };
  }
  const given = valuesOf(store, call).map(quote).join(', ') || 'no arguments';
  const reason = `${label} ran ${quote(nameOf(store, call))} with ${given}, but never with ${quote(argument)}.`;
  return { reason, ...placeOf(store, call) };
}

export function nameOf(store: ResultStore, row: Row): string {
  const node = store.node(row);
  return node && 'name' in node ? node.name : (node?.type ?? '');
}

export function placeOf(store: ResultStore, row: Row): Pick<Shortfall, 'path' | 'line'> {
  const { source = '', line } = store.node(row) ?? {};
  return line === undefined ? {} : { path: fromRunPath(source), line };
}
