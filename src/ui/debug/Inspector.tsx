import { type ReactElement, useRef, useState } from 'react';
import type { ValueRow } from '../../engine/debugging/value-rows';
import { BreakpointList } from './BreakpointList';
import { CallStack } from './CallStack';
import { toggleVariable } from './debug-actions';
import { pausedFrame, useDebug } from './debug-store';
import styles from './Inspector.module.css';
import { ValueEditor } from './ValueEditor';
import { ValueTree } from './ValueTree';

/** The variables, the call stack and the breakpoints of the run that is being debugged. */
export function Inspector(): ReactElement {
  const isPaused = useDebug((state) => state.isPaused);
  return (
    <div className={styles.inspector} data-paused={isPaused}>
      <section className={styles.variables} aria-label="Variables">
        <h2 className={styles.heading}>Variables</h2>
        <Variables />
      </section>
      <div className={styles.side}>
        <CallStack />
        <BreakpointList />
      </div>
    </div>
  );
}

function Variables(): ReactElement {
  const rows = useDebug((state) => state.variables);
  const frame = useDebug(pausedFrame);
  const tree = useRef<HTMLDivElement>(null);
  const [edit, setEdit] = useState<{ readonly row: ValueRow; readonly frame: typeof frame }>();
  if (rows.length === 0) return <p className={styles.note}>They appear here when the run pauses.</p>;
  const close = (): void => {
    setEdit(undefined);
    tree.current?.focus();
  };
  return (
    <div className={styles.values}>
      {edit && frame && edit.frame === frame && <ValueEditor key={edit.row.id} row={edit.row} onClose={close} />}
      <ValueTree ref={tree} rows={rows} onToggle={toggleVariable} onEdit={(row) => setEdit({ row, frame })} />
    </div>
  );
}
