import { type ReactElement, useMemo, useState } from 'react';
import { create } from 'zustand';
import { MAX_MEGABYTES, type RecordingBatch } from '../../engine/debugging/recording/format';
import { Replay } from '../../engine/debugging/recording/replay';
import { type RowVariables, variablesAtRow } from '../../engine/debugging/recording/variables-at-row';
import { listRows, type ValueNode, type ValueRow } from '../../engine/debugging/value-rows';
import type { ResultStore, Row } from '../../results/store/result-store';
import { cachedByIdentity } from '../../text/cache';
import { ValueTree } from '../debug/ValueTree';
import { Section } from '../details/DetailsFrame';
import { useShownResult } from '../outputs/shown-result';
import { useRowHeight } from '../widgets/tree/row-height';
import styles from './PastVariables.module.css';
import { recordingOf } from './recordings';

const TITLE = 'Variables after this step';
const MAX_ROWS_SHOWN = 12;
/** A row shows about this much of a value. */
const SHORT_TEXT = 40;

const REDUCED = 'They are not kept when the run options modify the result, or remove or flatten keywords.';

const NOTES: Record<RowVariables['coverage'], string | undefined> = {
  recorded: undefined,
  snapshot: `The recording was past its limit of ${MAX_MEGABYTES} MB here, so what this step changed is not marked.`,
  'over the limit': `The recording was past its limit of ${MAX_MEGABYTES} MB here, and from there on has only the first failures. Run fewer tests to see this step.`,
  'not sent': 'The run was ended before these were recorded.',
};

const replayOf = cachedByIdentity((batches: readonly RecordingBatch[]) => new Replay(batches));

/** What has been opened stays so from one step to the next. */
const useToggled = create<{ readonly ids: ReadonlySet<string> }>(() => ({ ids: new Set() }));

function toggle(id: string): void {
  const ids = new Set(useToggled.getState().ids);
  if (!ids.delete(id)) ids.add(id);
  useToggled.setState({ ids });
}

export function PastVariables({
  store,
  row,
}: {
  readonly store: ResultStore;
  readonly row: Row;
}): ReactElement | undefined {
  const isReduced = useShownResult(({ result }) => result?.unreduced !== undefined);
  const batches = recordingOf(store);
  const isOver = !store.isOpen(store.isMessage(row) ? store.parent(row) : row);
  const until = useShownResult(() => batches?.at(-1)?.until);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the recording grows in place, and `until` says when.
  const past = useMemo(
    () => batches && isOver && variablesAtRow(replayOf(batches), store, row),
    [batches, store, row, isOver, until],
  );
  if (store.status(row) === 'NOT RUN' || !(past || isReduced)) return undefined;
  const note = past ? NOTES[past.coverage] : REDUCED;
  return (
    <Section title={TITLE}>
      {note && <p className={styles.note}>{note}</p>}
      {past && past.scopes.length > 0 && <Values scopes={past.scopes} />}
    </Section>
  );
}

function Values({ scopes }: { readonly scopes: readonly ValueNode[] }): ReactElement {
  const toggled = useToggled(({ ids }) => ids);
  const rows = useMemo(() => listRows(scopes, toggled), [scopes, toggled]);
  const [selected, setSelected] = useState<ValueRow>();
  const rowHeight = useRowHeight();
  const isLong = selected && selected.isOpen === undefined && selected.text.length > SHORT_TEXT;
  return (
    <>
      <div className={styles.tree} style={{ height: Math.min(rows.length, MAX_ROWS_SHOWN) * rowHeight }}>
        <ValueTree rows={rows} onToggle={toggle} onSelect={setSelected} />
      </div>
      {isLong && <pre className={styles.whole}>{selected.text}</pre>}
    </>
  );
}
