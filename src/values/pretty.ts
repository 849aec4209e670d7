import { textLength } from './code-points';
import { sorted } from './compare';
import { PyDict } from './containers/dict';
import { PySet } from './containers/set';
import { PyTuple } from './containers/tuple';
import { isPyError } from './errors';
import { repr } from './repr';
import type { Value } from './value';

interface Layout {
  readonly open: string;
  readonly close: string;
  readonly rows: readonly (readonly [label: string, item: Value])[];
}

/** One item a line for each container that does not fit in `width` columns. */
export function prettyFormat(root: Value, width: number): string {
  const write = (value: Value, indent: number, trailing: number, parents: readonly object[]): string => {
    const flat = repr(value, { parents, room: Number.POSITIVE_INFINITY });
    if (typeof value !== 'object' || value === null || parents.includes(value)) return flat;
    const layout = textLength(flat) > width - indent - trailing ? layoutOf(value) : undefined;
    if (layout === undefined || layout.rows.length === 0) return flat;
    const { open, close, rows } = layout;
    const margin = indent + open.length;
    const chain = [...parents, value];
    const lines = rows.map(([label, item], index) => {
      const after = index === rows.length - 1 ? trailing + close.length : 1;
      return label + write(item, margin + textLength(label), after, chain);
    });
    return open + lines.join(`,\n${' '.repeat(margin)}`) + close;
  };
  return write(root, 0, 0, []);
}

function layoutOf(value: Value): Layout | undefined {
  if (Array.isArray(value)) return unlabelled('[', value, ']');
  if (value instanceof PyTuple && value.typeName === 'tuple') {
    return unlabelled('(', value.items, value.items.length === 1 ? ',)' : ')');
  }
  if (value instanceof PySet) {
    const items = sortedIfPossible(value.iterate());
    return value.typeName === 'set' ? unlabelled('{', items, '}') : unlabelled('frozenset({', items, '})');
  }
  if (!(value instanceof PyDict) || value.repr !== PyDict.prototype.repr) return undefined;
  return { open: '{', close: '}', rows: Array.from(value.entries(), ([key, item]) => [`${repr(key)}: `, item]) };
}

function unlabelled(open: string, items: readonly Value[], close: string): Layout {
  return { open, close, rows: items.map((item) => ['', item]) };
}

function sortedIfPossible(items: Value[]): Value[] {
  try {
    return sorted(items);
  } catch (error) {
    if (isPyError(error, 'TypeError')) return items;
    throw error;
  }
}
