import type { ReactElement } from 'react';
import styles from './Checkbox.module.css';

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  /** Makes it a radio button: one of those that share this name is chosen. */
  readonly group?: string;
}

export function Checkbox({ label, checked, onChange, group }: CheckboxProps): ReactElement {
  return (
    <label className={styles.checkbox}>
      <input
        type={group === undefined ? 'checkbox' : 'radio'}
        name={group}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
