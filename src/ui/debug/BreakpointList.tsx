import { Pencil, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { baseName } from '../../text/paths';
import { revealSource } from '../editor/reveal-source';
import { openDialog } from '../layout/layout-store';
import { IconButton } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { removeBreakpoint, useBreakpoints } from './breakpoints';
import styles from './Inspector.module.css';

export function BreakpointList(): ReactElement {
  const { breakpoints, pausesAtFailures } = useBreakpoints();
  return (
    <section aria-label="Breakpoints">
      <h2 className={styles.heading}>Breakpoints</h2>
      <div className={styles.option}>
        <Checkbox
          label="Uncaught failures"
          checked={pausesAtFailures}
          onChange={(checked) => useBreakpoints.setState({ pausesAtFailures: checked })}
        />
      </div>
      <ul className={styles.list}>
        {breakpoints.map(({ source, line, condition, message }) => {
          const name = `${baseName(source)}:${line}`;
          return (
            <li key={`${source}:${line}`}>
              <button type="button" className={styles.entry} onClick={() => revealSource(source, line)}>
                <span>{name}</span> <small>{condition || message}</small>
              </button>
              <IconButton
                size="small"
                icon={Pencil}
                label={`Edit ${name}`}
                onPress={() => openDialog({ kind: 'breakpoint', source, line })}
              />
              <IconButton
                size="small"
                icon={X}
                label={`Remove ${name}`}
                onPress={() => removeBreakpoint({ source, line })}
              />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
