import type { ReactElement } from 'react';
import { baseName } from '../../text/paths';
import { selectFrame } from './debug-actions';
import { useDebug } from './debug-store';
import styles from './Inspector.module.css';

export function CallStack(): ReactElement {
  const stack = useDebug(({ pause }) => pause?.stack);
  const selected = useDebug(({ frame }) => frame);
  return (
    <section aria-label="Call stack">
      <h2 className={styles.heading}>Call stack</h2>
      {!stack && <p className={styles.note}>Not paused.</p>}
      <ol className={`${styles.list} ${styles.values}`}>
        {stack?.map(({ name, source = '', line }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a frame is known only by its place in the stack.
          <li key={index}>
            <button
              type="button"
              className={styles.entry}
              aria-current={index === selected}
              onClick={() => selectFrame(index)}
            >
              <span>{name}</span> <small>{`${baseName(source)}:${line ?? 1}`}</small>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
