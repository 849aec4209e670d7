import type { ReactElement } from 'react';
import { leaveProject } from '../projects/open-project';
import { Button } from '../widgets/Button';
import { Notice } from '../widgets/Notice';
import { ProgressLine } from '../widgets/ProgressLine';
import { forgetLink, startOver } from './follow-address';
import styles from './LinkNotice.module.css';
import { type OpenedLink, showLinkOutcome, useLink } from './link-store';

export function LinkNotice(): ReactElement | undefined {
  const outcome = useLink((state) => state.outcome);
  switch (outcome?.kind) {
    case undefined:
      return undefined;
    case 'opening':
      return <ProgressLine label="Opening the link" />;
    case 'opened':
      return <OpenedNotice opened={outcome} />;
    case 'refused':
      return (
        <Notice tone="error" onDismiss={forgetLink}>
          <strong>This link cannot be opened.</strong> {outcome.reason} Your own work is untouched.
        </Notice>
      );
  }
}

function OpenedNotice({ opened }: { readonly opened: OpenedLink }): ReactElement {
  const { isEditedCopy, remarks } = opened;
  const actions = (
    <>
      {isEditedCopy && (
        <Button variant="quiet" onPress={() => startOver(opened)}>
          Start over
        </Button>
      )}
      <Button variant="quiet" onPress={leaveProject}>
        Back to my project
      </Button>
    </>
  );
  return (
    <Notice actions={actions} onDismiss={() => showLinkOutcome(undefined)}>
      {isEditedCopy ? (
        <>
          <strong>This is your edited copy of the link's project.</strong>{' '}
          <span className={styles.explanation}>Starting over keeps your edits in its history.</span>
        </>
      ) : (
        <>
          <strong>This project came from a link.</strong>{' '}
          <span className={styles.explanation}>
            It runs only when you ask, and your edits go to a copy beside your own projects.
          </span>
        </>
      )}
      {remarks.map((remark) => `\n${remark}`)}
    </Notice>
  );
}
