import { type ReactElement, type RefObject, useEffect, useMemo, useState } from 'react';
import type { OutlineSymbol } from '../../../language/protocol';
import { flattenTree } from '../../widgets/tree/rows';
import { Tree } from '../../widgets/tree/Tree';
import { useActiveEditor } from '../active-editor';
import styles from '../panel/EditorPanel.module.css';
import { useClosedRows } from '../panel/use-closed-rows';
import { revealSymbol, useOpenOutline } from './open-outline';
import { SYMBOL_ICONS } from './symbol-icons';

const keyOf = ({ kind, nameRange }: OutlineSymbol): string => `${kind} ${nameRange.start.line}`;

export function Outline({ ref }: { readonly ref: RefObject<HTMLDivElement | null> }): ReactElement {
  const symbols = useOpenOutline();
  const cursorLine = useActiveEditor((state) => state.cursor?.line);
  const [selected, setSelected] = useState<string>();
  const [closed, setOpen] = useClosedRows();
  const rows = useMemo(
    () =>
      flattenTree(symbols, {
        key: keyOf,
        isExpanded: (symbol) => (symbol.children.length > 0 ? !closed.has(keyOf(symbol)) : undefined),
        children: (symbol) => symbol.children,
      }),
    [symbols, closed],
  );

  useEffect(() => {
    const around = cursorLine === undefined ? undefined : symbolAround(cursorLine, symbols);
    setSelected(around && keyOf(around));
  }, [cursorLine, symbols]);

  if (symbols.length === 0) return <p className={styles.note}>The open file has no tests, keywords or variables.</p>;
  return (
    <Tree
      ref={ref}
      label="Outline"
      rows={rows}
      selected={selected}
      renderItem={(symbol) => <SymbolRow symbol={symbol} />}
      textOf={(symbol) => symbol.name}
      onToggle={(symbol, open) => setOpen(keyOf(symbol), open)}
      onActivate={(symbol) => revealSymbol(symbol, true)}
      onSelect={(symbol) => {
        setSelected(keyOf(symbol));
        revealSymbol(symbol, false);
      }}
    />
  );
}

function SymbolRow({ symbol: { kind, name, nameRange } }: { readonly symbol: OutlineSymbol }): ReactElement {
  const Icon = SYMBOL_ICONS[kind];
  return (
    <>
      {kind !== 'section' && <Icon size={13} color="var(--text-muted)" role="img" aria-label={kind} />}
      <span className={styles.label}>{name}</span>
      <span className={styles.place}>{nameRange.start.line}</span>
    </>
  );
}

function symbolAround(line: number, symbols: readonly OutlineSymbol[]): OutlineSymbol | undefined {
  const around = symbols.findLast(({ range }) => range.start.line <= line);
  return around && (symbolAround(line, around.children) ?? around);
}
