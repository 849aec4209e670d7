import type { ResultStore, Row } from '../../../results/store/result-store';
import { shownChildren, shownParent, shownPath } from './structure';

function letterOf(store: ResultStore, row: Row): string {
  const type = store.node(row)?.type;
  return type === undefined ? 'm' : type === 'SUITE' ? 's' : type === 'TEST' ? 't' : 'k';
}

function childrenWithLetter(store: ResultStore, parent: Row, letter: string): Row[] {
  return shownChildren(store, parent).filter((child) => letterOf(store, child) === letter);
}

/** The id that Robot Framework's own log gives the row, such as `s1-t2-k3-m1`. Links hold these. */
export function rowId(store: ResultStore, row: Row): string {
  const parts = shownPath(store, row).map((step) => {
    const letter = letterOf(store, step);
    return letter + (step === 0 ? 1 : childrenWithLetter(store, shownParent(store, step), letter).indexOf(step) + 1);
  });
  return parts.join('-');
}

export function rowWithId(store: ResultStore, id: string): Row | undefined {
  const [root, ...parts] = id.split('-');
  let row = root === 's1' && store.size > 0 ? 0 : undefined;
  for (const part of parts) {
    if (row === undefined) break;
    row = childrenWithLetter(store, row, part.charAt(0))[Number(part.slice(1)) - 1];
  }
  return row;
}
