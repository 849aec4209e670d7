import { ExternalLink, Play, RotateCcw, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { DataError } from '../../engine/errors';
import { toAddress } from '../../project/links/address';
import { packProject } from '../../project/links/packed-project';
import { COMMANDS } from '../commands/commands';
import { changeProject, currentProject, useProject } from '../files/project-store';
import { RunSummary } from '../run/RunSummary';
import { useRun } from '../run/run-store';
import { pageAddress } from '../share/page-address';
import { Button, IconButton } from '../widgets/Button';
import { OptionalLabel } from '../widgets/OptionalLabel';
import { showToast } from '../widgets/toast-store';
import styles from './Embed.module.css';
import { useEmbed } from './embed-store';

export function EmbedBar(): ReactElement {
  const isRunning = useRun((state) => state.active !== undefined);
  const { files } = useEmbed((state) => state.original);
  const isEdited = useProject(({ project }) => project.files !== files);
  const isEmpty = files.size === 0;
  return (
    <header className={styles.bar}>
      <Button variant="primary" icon={Play} isDisabled={isEmpty} onPress={COMMANDS.run.perform}>
        Run
      </Button>
      {isRunning && <IconButton icon={Square} label="Stop" onPress={COMMANDS.stop.perform} />}
      <div className={styles.summary}>
        <RunSummary />
      </div>
      {isEdited && (
        <IconButton
          icon={RotateCcw}
          label="Reset the files"
          onPress={() => changeProject((project) => ({ ...project, files }))}
        />
      )}
      <Button variant="quiet" icon={ExternalLink} isDisabled={isEmpty} onPress={openInRobopad}>
        <OptionalLabel needs={40}>Open in Robopad</OptionalLabel>
      </Button>
    </header>
  );
}

/** The reader's edits go along. */
function openInRobopad(): void {
  try {
    open(toAddress({ form: 'project', value: packProject(currentProject()) }, pageAddress()), '_blank', 'noopener');
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    showToast({ tone: 'error', message: `This project does not fit in a link. ${error.message}` });
  }
}
