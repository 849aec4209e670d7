import { Tag } from 'lucide-react';
import type { ReactElement } from 'react';
import { Checkbox } from '../widgets/Checkbox';
import { Select } from '../widgets/Select';
import { TextField } from '../widgets/TextField';
import styles from './LogToolbar.module.css';
import { setFilters, useLog } from './log-store';
import { STATUS_OPTIONS } from './model/filters';

const LEVEL_OPTIONS = [
  { value: 'TRACE', label: 'All levels' },
  { value: 'DEBUG', label: 'DEBUG and up' },
  { value: 'INFO', label: 'INFO and up' },
  { value: 'WARN', label: 'WARN and up' },
  { value: 'ERROR', label: 'ERROR and up' },
] as const;

export function FilterBar(): ReactElement {
  const { testStatus, level, tagPattern, hideNotRun } = useLog((state) => state.filters);
  return (
    <div className={styles.filterBar}>
      <Select
        label="Status"
        hideLabel
        options={STATUS_OPTIONS}
        value={testStatus}
        onChange={(testStatus) => setFilters({ testStatus })}
      />
      <Select
        label="Log level"
        hideLabel
        options={LEVEL_OPTIONS}
        value={level}
        onChange={(level) => setFilters({ level })}
      />
      <TextField
        label="Tag pattern"
        hideLabel
        icon={Tag}
        className={styles.tagPattern}
        placeholder="smoke NOT slow"
        value={tagPattern}
        onChange={(tagPattern) => setFilters({ tagPattern })}
      />
      <Checkbox label="Hide NOT RUN" checked={hideNotRun} onChange={(hideNotRun) => setFilters({ hideNotRun })} />
    </div>
  );
}
