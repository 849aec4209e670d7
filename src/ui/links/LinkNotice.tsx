import type { ReactElement } from 'react';
import { Button } from '../widgets/Button';
import { Notice } from '../widgets/Notice';
import { dismissLinkOutcome, leaveLink, useLink } from './open-start-project';

export function LinkNotice(): ReactElement | null {
  const outcome = useLink((state) => state.outcome);
  if (outcome === undefined) return null;
  if (outcome.kind === 'refused') {
    return (
      <Notice tone="error" onDismiss={dismissLinkOutcome}>
        <strong>This link cannot be opened.</strong> {outcome.reason} Your own project is shown instead.
      </Notice>
    );
  }
  const back = (
    <Button variant="quiet" onPress={leaveLink}>
      Back to my project
    </Button>
  );
  return (
    <Notice actions={back} onDismiss={dismissLinkOutcome}>
      <strong>This project came from a link.</strong> It runs only when you ask, and your edits last as long as this
      tab.
      {outcome.remarks.map((remark) => `\n${remark}`)}
    </Notice>
  );
}
