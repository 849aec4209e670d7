import { type MouseEvent, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isWithin } from '../../project/folders';
import { focusEditor } from '../editor/active-editor';
import { Tree } from '../widgets/tree/Tree';
import { EntryRow } from './EntryRow';
import styles from './FilesPane.module.css';
import { editFile } from './file-actions';
import { type Entry, fileRows } from './file-tree';
import { toggleFolder, useFileTree } from './file-tree-store';
import { useProject } from './project-store';
import { handleTreeKey } from './tree-keys';
import { useTreeDrag } from './use-tree-drag';

export function FileTree(): ReactElement {
  const paths = useProject(useShallow(({ project }) => [...project.files.keys()]));
  const emptyFolders = useProject(useShallow(({ project }) => project.emptyFolders ?? []));
  const openPath = useProject(({ project }) => project.openFile);
  const { selected, toggled, startsOpen, cut, focusCount } = useFileTree();
  const rows = useMemo(
    () => fileRows(paths, emptyFolders, (folder) => toggled.get(folder) ?? startsOpen),
    [paths, emptyFolders, toggled, startsOpen],
  );
  const tree = useRef<HTMLDivElement>(null);
  const { target, rowAttributes, rootAttributes } = useTreeDrag();

  useEffect(() => {
    // A frame later, because a closing menu or dialog first gives the focus back to a row that may be gone.
    const frame = requestAnimationFrame(() => focusCount > 0 && tree.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, [focusCount]);

  /** For a right click, and for the keyboard's menu key. */
  function showMenu(event: MouseEvent): void {
    if (!(event.target instanceof Element)) return;
    const row = event.target.closest('[role="treeitem"]') ?? event.target.querySelector('[aria-selected="true"]');
    const button = row?.querySelector('button');
    if (!button) return;
    event.preventDefault();
    button.click();
  }

  function activate({ path, isFolder }: Entry, by: 'pointer' | 'keyboard'): void {
    if (isFolder && by === 'keyboard') toggleFolder(path, !(toggled.get(path) ?? startsOpen));
    if (isFolder) return;
    editFile(path);
    if (by === 'keyboard') focusEditor();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the events of the tree inside it.
    <div
      {...rootAttributes}
      className={styles.tree}
      data-drop={target === ''}
      onKeyDown={(event) => event.target === tree.current && handleTreeKey(event, rows)}
      onContextMenu={showMenu}
    >
      {rows.count === 0 ? (
        <p className={styles.empty}>No files yet. Create one, or drop files here.</p>
      ) : (
        <Tree
          ref={tree}
          label="Files"
          rows={rows}
          selected={selected}
          textOf={({ name }) => name}
          renderItem={(entry) => <EntryRow entry={entry} isOpen={entry.path === openPath} />}
          rowAttributes={(entry) => ({
            ...rowAttributes(entry),
            'aria-label': entry.name,
            'aria-current': entry.path === openPath || undefined,
            'data-drop': Boolean(target && isWithin(entry.path, target)),
            'data-cut': cut !== undefined && isWithin(entry.path, cut),
          })}
          onSelect={({ path }) => useFileTree.setState({ selected: path })}
          onToggle={({ path }, isOpen) => toggleFolder(path, isOpen)}
          onActivate={activate}
        />
      )}
    </div>
  );
}
