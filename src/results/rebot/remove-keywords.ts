import { plural } from '../../text/wording';
import type { ResultNode } from '../events';
import type { ResultStore, Row } from '../store/result-store';
import { isKeyword, keywordMatcher, type Pruning } from './pruning';

interface Removal {
  readonly pruning: Pruning;
  readonly store: ResultStore;
  readonly hasWarning: (row: Row) => boolean;
}

type Remover = (removal: Removal, row: Row, node: ResultNode) => void;

const REMOVED = 'removed using the --remove-keywords option.';

const REMOVERS: Readonly<Record<string, Remover>> = {
  ALL: removeAll,
  PASSED: removePassed,
  FOR: (removal, row, node) => node.type === 'FOR' && removePassedRounds(removal, row),
  WHILE: (removal, row, node) => node.type === 'WHILE' && removePassedRounds(removal, row),
  WUKS: removeFailedAttempts,
};

/** Applies the values of `--removekeywords` in turn. */
export function removeKeywords(pruning: Pruning, modes: readonly string[]): void {
  if (modes.length === 0) return;
  const removal = { pruning, store: pruning.store, hasWarning: warningFinder(pruning.store) };
  for (const mode of modes) {
    const remove = REMOVERS[mode.toUpperCase()] ?? removerOfMatching(mode);
    pruning.forEachNode((row, node) => remove(removal, row, node));
  }
}

function warningFinder(store: ResultStore): (row: Row) => boolean {
  const marks = new Uint8Array(store.size);
  for (let row = store.size - 1; row > 0; row--) {
    const level = store.level(row);
    if (marks[row] || level === 'WARN' || level === 'ERROR') marks[store.parent(row)] = 1;
  }
  return (row) => marks[row] === 1;
}

function isFixture(store: ResultStore, row: Row): boolean {
  const type = store.node(row)?.type;
  return type === 'SETUP' || type === 'TEARDOWN';
}

/** A keyword keeps its own setup and teardown. */
function clear({ pruning, store }: Removal, row: Row): void {
  const body = pruning.children(row).filter((child) => !isFixture(store, child));
  for (const child of body) pruning.drop(child);
  if (body.length > 0) pruning.addNote(row, `Content ${REMOVED}`);
}

function dropOwnMessages({ pruning, store }: Removal, test: Row): void {
  for (const child of pruning.children(test)) if (store.isMessage(child)) pruning.drop(child);
}

function removeAll(removal: Removal, row: Row, { type }: ResultNode): void {
  if (type === 'TEST') dropOwnMessages(removal, row);
  else if (type !== 'SUITE' && type !== 'IF/ELSE ROOT' && type !== 'TRY/EXCEPT ROOT') clear(removal, row);
}

function removePassed(removal: Removal, row: Row, { type }: ResultNode): void {
  const { pruning, store, hasWarning } = removal;
  if (type === 'SUITE' && store.status(row) !== 'FAIL') {
    for (const child of pruning.children(row)) if (isFixture(store, child) && !hasWarning(child)) clear(removal, child);
  } else if (type === 'TEST' && store.status(row) === 'PASS' && !hasWarning(row)) {
    dropOwnMessages(removal, row);
    for (const child of pruning.children(row)) clear(removal, child);
  }
}

function removerOfMatching(mode: string): Remover {
  const matches = keywordMatcher(mode);
  return (removal, row, node) => {
    if (matches?.(node) && !removal.hasWarning(row)) clear(removal, row);
  };
}

function removePassedRounds(removal: Removal, loop: Row): void {
  const { pruning, store } = removal;
  const rounds = pruning.children(loop).filter((child) => !store.isMessage(child));
  const passed = rounds.slice(0, -1).filter((round) => store.status(round) === 'PASS');
  dropItems(removal, loop, passed, 'passing');
}

/** The last failed attempt stays, and so does the one that passed. */
function removeFailedAttempts(removal: Removal, row: Row, node: ResultNode): void {
  if (!isKeyword(node) || node.owner !== 'BuiltIn' || node.name !== 'Wait Until Keyword Succeeds') return;
  const { pruning, store } = removal;
  const attempts = pruning.children(row).filter((child) => store.node(child)?.type === 'KEYWORD');
  const last = attempts.at(-1);
  if (last !== undefined)
    dropItems(removal, row, attempts.slice(0, store.status(last) === 'PASS' ? -2 : -1), 'failing');
}

function dropItems({ pruning, hasWarning }: Removal, parent: Row, items: readonly Row[], adjective: string): void {
  const dropped = items.filter((item) => !hasWarning(item));
  for (const item of dropped) pruning.drop(item);
  if (dropped.length > 0)
    pruning.addNote(parent, `${dropped.length} ${adjective} item${plural(dropped.length)} ${REMOVED}`);
}
