import { allFolders, folderOf } from '../../project/folders';
import { baseName } from '../../text/paths';
import { flattenTree, type TreeRows } from '../widgets/tree/rows';

export interface Entry {
  readonly path: string;
  readonly name: string;
  readonly isFolder: boolean;
}

let collator: Intl.Collator | undefined;

/** Making the first collator delays start-up, and a project of one file needs none. */
function compare(first: string, second: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return collator.compare(first, second);
}

/** The visible rows: in each folder its folders first, and then its files. */
export function fileRows(
  paths: readonly string[],
  emptyFolders: readonly string[],
  isOpen: (folder: string) => boolean,
): TreeRows<Entry> {
  const children = new Map<string, Entry[]>();
  const add = (paths: Iterable<string>, isFolder: boolean): void => {
    const entries = Array.from(paths, (path) => ({ path, name: baseName(path), isFolder }));
    for (const entry of entries.sort((first, second) => compare(first.name, second.name))) {
      const siblings = children.get(folderOf(entry.path)) ?? [];
      children.set(folderOf(entry.path), siblings);
      siblings.push(entry);
    }
  };
  add(allFolders({ files: new Map(paths.map((path) => [path, ''])), emptyFolders }), true);
  add(paths, false);
  return flattenTree(children.get('') ?? [], {
    key: ({ path }) => path,
    isExpanded: ({ path, isFolder }) => (isFolder ? isOpen(path) : undefined),
    children: ({ path }) => children.get(path) ?? [],
  });
}

/** Where something goes that is dropped or pasted on the entry. */
export function targetFolder({ path, isFolder }: Entry): string {
  return isFolder ? path : folderOf(path);
}
