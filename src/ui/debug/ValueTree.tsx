import { Pencil } from 'lucide-react';
import { type ReactElement, type Ref, useMemo, useState } from 'react';
import type { ValueRow } from '../../engine/debugging/value-rows';
import { flattenTree, type TreeRows } from '../widgets/tree/rows';
import { Tree } from '../widgets/tree/Tree';
import styles from './ValueTree.module.css';

interface ValueTreeProps {
  readonly ref?: Ref<HTMLDivElement>;
  readonly rows: readonly ValueRow[];
  onToggle(id: string): void;
  onSelect?(row: ValueRow): void;
  /** Enter, or a press on the row's pencil. */
  onEdit?(row: ValueRow): void;
}

/** Variables by scope: those of a paused run, or those of a moment in the past. */
export function ValueTree({ ref, rows, onToggle, onSelect, onEdit }: ValueTreeProps): ReactElement {
  const [selected, setSelected] = useState<string>();
  const treeRows = useMemo(() => toTreeRows(rows), [rows]);
  return (
    <Tree
      ref={ref}
      label="Variables"
      rows={treeRows}
      selected={selected}
      renderItem={(row) => <ValueText row={row} onEdit={row.isEditable ? onEdit : undefined} />}
      rowAttributes={(row) => ({
        onDoubleClick: () => row.isEditable && row.isOpen === undefined && onEdit?.(row),
      })}
      onSelect={(row) => {
        setSelected(row.id);
        onSelect?.(row);
      }}
      onToggle={({ id, isOpen }, expanded) => expanded !== isOpen && onToggle(id)}
      onActivate={(row, by) => {
        if (by === 'pointer') return;
        if (row.isEditable) onEdit?.(row);
        else if (row.isOpen !== undefined) onToggle(row.id);
      }}
    />
  );
}

/** Nothing is nested more deeply than anyone would open. */
const MAX_DEPTH = 200;

function toTreeRows(rows: readonly ValueRow[]): TreeRows<ValueRow> {
  const children = new Map<ValueRow | undefined, ValueRow[]>([[undefined, []]]);
  const path: ValueRow[] = [];
  for (const row of rows) {
    path.length = Math.min(path.length, row.depth, MAX_DEPTH);
    children.get(path.at(-1))?.push(row);
    children.set(row, []);
    path.push(row);
  }
  return flattenTree(children.get(undefined) ?? [], {
    key: ({ id }) => id,
    isExpanded: ({ isOpen }) => isOpen,
    children: (row) => children.get(row) ?? [],
  });
}

function ValueText({ row, onEdit }: { readonly row: ValueRow } & Pick<ValueTreeProps, 'onEdit'>): ReactElement {
  const { depth, name, text, remark, change, before } = row;
  if (depth === 0) return <span className={styles.scope}>{name}</span>;
  return (
    <>
      <span className={styles.name}>{name}</span>{' '}
      <span className={styles.value} data-change={change} title={text}>
        {text}
      </span>{' '}
      {change && (
        <span className={styles.change} title={before}>
          {before === undefined ? change : `was ${before}`}
        </span>
      )}{' '}
      {remark && (
        <span className={styles.remark} title={remark}>
          {remark}
        </span>
      )}
      {onEdit && (
        <button
          type="button"
          tabIndex={-1}
          className={styles.edit}
          aria-label={`Edit ${name}`}
          onClick={() => onEdit(row)}
        >
          <Pencil size={12} aria-hidden />
        </button>
      )}
    </>
  );
}
