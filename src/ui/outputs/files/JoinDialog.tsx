import { ArrowUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Joining } from '../../../results/jobs/output-jobs';
import { Button, IconButton } from '../../widgets/Button';
import { Checkbox } from '../../widgets/Checkbox';
import { Dialog } from '../../widgets/Dialog';
import styles from './JoinDialog.module.css';
import { cancelJoining, openOutputs } from './output-actions';

const CHOICES = [
  ['combine', 'Combine', 'Puts the outputs side by side under one new suite.'],
  ['merge', 'Merge', 'For reruns and split runs of one suite: a later result of a test replaces an earlier one.'],
] as const;

export function JoinDialog({ files }: { readonly files: readonly File[] }): ReactElement {
  const [joining, setJoining] = useState<Joining>('combine');
  // A rerun is written after its original, so the oldest file goes first.
  const [order, setOrder] = useState(() =>
    [...files.entries()].sort(([, first], [, second]) => first.lastModified - second.lastModified),
  );
  const moveUp = (index: number): void =>
    setOrder(order.toSpliced(index - 1, 2, ...order.slice(index - 1, index + 1).reverse()));
  return (
    <Dialog
      title={`Open ${files.length} outputs`}
      onClose={cancelJoining}
      onSubmit={() =>
        openOutputs(
          order.map(([, file]) => file),
          joining,
        )
      }
      footer={
        <>
          <Button onPress={cancelJoining}>Cancel</Button>
          <Button variant="primary" type="submit">
            Open
          </Button>
        </>
      }
    >
      <ol className={styles.files} aria-label="Outputs, in order">
        {order.map(([key, file], index) => (
          <li key={key}>
            <span>{file.name}</span>
            <time>
              {new Date(file.lastModified).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'short' })}
            </time>
            <IconButton
              size="small"
              icon={ArrowUp}
              label={`Move ${file.name} up`}
              isDisabled={index === 0}
              onPress={() => moveUp(index)}
            />
          </li>
        ))}
      </ol>
      {CHOICES.map(([value, label, description]) => (
        <div key={value}>
          <Checkbox group="joining" label={label} checked={joining === value} onChange={() => setJoining(value)} />
          <p className={styles.description}>{description}</p>
        </div>
      ))}
    </Dialog>
  );
}
