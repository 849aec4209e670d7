import { type DragEvent, type HTMLAttributes, useEffect, useRef, useState } from 'react';
import { folderOf, isWithin } from '../../project/folders';
import { openDropped } from '../projects/transfer-actions';
import { moveInto } from './file-actions';
import { type Entry, targetFolder } from './file-tree';
import { toggleFolder } from './file-tree-store';

type Attributes = HTMLAttributes<HTMLDivElement>;

interface TreeDrag {
  /** The folder that a drop would go to just now. */
  readonly target: string | undefined;
  readonly rowAttributes: (entry: Entry) => Attributes;
  /** For the space around the rows, which stands for the project's top folder. */
  readonly rootAttributes: Attributes;
}

/** A type of its own, so that the editor does not take a dragged row for text. */
const ROW_TYPE = 'application/x-robopad-path';
const OPEN_AFTER_MILLISECONDS = 600;

/** Moves rows between folders, and adds files from outside to the folder that they are dropped on. */
export function useTreeDrag(): TreeDrag {
  const dragged = useRef<string>(undefined);
  const [target, setTarget] = useState<string>();

  useEffect(() => {
    if (!target) return undefined;
    const timer = setTimeout(() => toggleFolder(target, true), OPEN_AFTER_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [target]);

  function dropZone(folder: string): Attributes {
    /** Whether the drop is the tree's to take. Files from outside on the top folder are left to the page. */
    const takes = (event: DragEvent): boolean => {
      const { types } = event.dataTransfer;
      const path = types.includes(ROW_TYPE) ? dragged.current : undefined;
      if (path === undefined && (folder === '' || !types.includes('Files'))) return false;
      event.stopPropagation();
      if (path !== undefined && (isWithin(folder, path) || folder === folderOf(path))) return false;
      event.preventDefault();
      return true;
    };
    return {
      onDragOver: (event) => setTarget(takes(event) ? folder : undefined),
      onDrop(event): void {
        setTarget(undefined);
        if (!takes(event)) return;
        if (event.dataTransfer.types.includes('Files')) openDropped(event.dataTransfer, { folder });
        else if (dragged.current !== undefined) moveInto(dragged.current, folder);
      },
    };
  }

  return {
    target,
    rowAttributes: (entry) => ({
      ...dropZone(targetFolder(entry)),
      draggable: true,
      onDragStart({ dataTransfer }): void {
        dragged.current = entry.path;
        dataTransfer.setData(ROW_TYPE, entry.path);
        dataTransfer.effectAllowed = 'move';
      },
    }),
    rootAttributes: {
      ...dropZone(''),
      onDragEnd: () => setTarget(undefined),
      onDragLeave({ currentTarget, relatedTarget }): void {
        if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) setTarget(undefined);
      },
    },
  };
}
