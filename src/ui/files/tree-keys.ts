/** The keys of the file tree, beyond those of every tree. */
import type { KeyboardEvent } from 'react';
import { matchesShortcut, type Shortcut } from '../commands/shortcuts';
import { openDialog } from '../layout/layout-store';
import { showToast } from '../widgets/toast-store';
import type { TreeRows } from '../widgets/tree/rows';
import { deleteEntry, moveInto } from './file-actions';
import { type Entry, targetFolder } from './file-tree';
import { useFileTree } from './file-tree-store';
import { undoFileChange } from './file-undo';

type Act = (entry: Entry, rows: TreeRows<Entry>) => void;

const KEYS: readonly (readonly [Shortcut, Act])[] = [
  [{ code: 'F2' }, ({ path }) => openDialog({ kind: 'rename', path })],
  [{ code: 'Delete' }, deleteAndSelectNeighbour],
  [{ mod: true, code: 'Backspace' }, deleteAndSelectNeighbour],
  [{ mod: true, code: 'KeyX' }, cut],
  [{ mod: true, code: 'KeyV' }, paste],
  [{ code: 'Escape' }, () => useFileTree.setState({ cut: undefined })],
];

export function handleTreeKey(event: KeyboardEvent, rows: TreeRows<Entry>): void {
  const isPressed = (keys: Shortcut): boolean => matchesShortcut(event.nativeEvent, keys);
  const entry = rows.at(rows.indexOf(useFileTree.getState().selected ?? ''))?.item;
  const act = KEYS.find(([keys]) => isPressed(keys))?.[1];
  if (isPressed({ mod: true, code: 'KeyZ' })) {
    event.preventDefault();
    undoFileChange();
  } else if (entry && act) {
    event.preventDefault();
    // A key that is held down would delete one file after another.
    if (!event.repeat) act(entry, rows);
  }
}

function deleteAndSelectNeighbour({ path }: Entry, rows: TreeRows<Entry>): void {
  const index = rows.indexOf(path);
  let next = index + 1;
  while (rows.at(next)?.item.path.startsWith(`${path}/`)) next++;
  deleteEntry(path);
  useFileTree.setState({ selected: (rows.at(next) ?? rows.at(index - 1))?.item.path });
}

function cut({ path, name }: Entry): void {
  useFileTree.setState({ cut: path });
  showToast({ message: `To move ${name}, select a folder, or a file in it, and paste.` });
}

function paste(entry: Entry): void {
  const { cut: path } = useFileTree.getState();
  if (path !== undefined) moveInto(path, targetFolder(entry));
}
