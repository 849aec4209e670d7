import { type ReactElement, type ReactNode, useId } from 'react';
import styles from './Field.module.css';

export interface FieldProps {
  readonly label: string;
  /** Leaves the label to screen readers, as in a toolbar. */
  readonly hideLabel?: boolean;
  readonly description?: string;
  readonly error?: string;
  readonly className?: string;
}

interface ControlAttributes {
  readonly id: string;
  readonly className: string | undefined;
  readonly 'aria-label': string | undefined;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-invalid': boolean;
}

interface FrameProps extends FieldProps {
  readonly children: (attributes: ControlAttributes) => ReactNode;
}

/** The label, description and error around one form control. */
export function Field({ label, hideLabel, description, error, className = '', children }: FrameProps): ReactElement {
  const id = useId();
  const note = error ?? description;
  return (
    <div className={`${styles.field} ${className}`}>
      {!hideLabel && <label htmlFor={id}>{label}</label>}
      <div className={styles.box}>
        {children({
          id,
          className: styles.control,
          'aria-label': hideLabel ? label : undefined,
          'aria-describedby': note === undefined ? undefined : `${id}-note`,
          'aria-invalid': error !== undefined,
        })}
      </div>
      {note !== undefined && (
        <div id={`${id}-note`} className={styles.note} role={error === undefined ? undefined : 'alert'}>
          {note}
        </div>
      )}
    </div>
  );
}
