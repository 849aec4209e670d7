import type { ValueRow } from '../../engine/debugging/value-rows';

/** Marks the values that are new or different since `earlier`. */
export function markChanges(rows: readonly ValueRow[], earlier: readonly ValueRow[]): ValueRow[] {
  const texts = new Map(earlier.map(({ id, text }) => [id, text]));
  return rows.map((row) => {
    const before = texts.get(row.id);
    if (row.text === '' || before === row.text) return row;
    return before === undefined ? { ...row, change: 'new' } : { ...row, change: 'changed', before };
  });
}

/** For another view of the same moment, in which a row that has only come into sight is not new. */
export function keepMarks(rows: readonly ValueRow[], earlier: readonly ValueRow[]): ValueRow[] {
  const byId = new Map(earlier.map((row) => [row.id, row]));
  return rows.map((row) => ({ ...row, change: byId.get(row.id)?.change, before: byId.get(row.id)?.before }));
}
