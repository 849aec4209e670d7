import { Bug, Play, SlidersHorizontal, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../commands/commands';
import { describeShortcut } from '../commands/shortcuts';
import { useProject } from '../files/project-store';
import { usePresenter } from '../presenter/presenter-mode';
import { Button } from '../widgets/Button';
import { OptionalLabel } from '../widgets/OptionalLabel';
import { Tooltip } from '../widgets/Tooltip';
import styles from './RunControls.module.css';
import { useRun } from './run-store';
import { useLooksRunning } from './use-looks-running';

export function RunControls(): ReactElement {
  const isIdle = !useLooksRunning();
  const isStopping = useRun((state) => state.isStopping);
  const hasOptions = useProject(({ project }) => Object.values(project.runSettings).some(({ length }) => length > 0));
  // Presenter mode has a button of its own in the bar, and the summary needs the room more.
  const isPresenting = usePresenter(({ isOn }) => isOn);
  const { run, debug, stop, runOptions } = COMMANDS;
  return (
    <div className={styles.controls}>
      <Tooltip text={isIdle ? 'Run the project' : 'Start again'} shortcut={describeShortcut(run.shortcut)}>
        <Button variant="primary" icon={Play} onPress={run.perform}>
          Run
        </Button>
      </Tooltip>
      <Tooltip text="Run with breakpoints, and pause at a failure" shortcut={describeShortcut(debug.shortcut)}>
        <Button variant="quiet" icon={Bug} onPress={debug.perform}>
          <OptionalLabel needs={isPresenting ? 88 : 72}>Debug</OptionalLabel>
        </Button>
      </Tooltip>
      <Tooltip
        text={isStopping ? 'Stop at once, without teardowns' : 'Stop after the teardowns'}
        shortcut={describeShortcut(stop.shortcut)}
      >
        <Button variant="quiet" icon={Square} isDisabled={isIdle} onPress={stop.perform}>
          <OptionalLabel needs={88}>Stop</OptionalLabel>
        </Button>
      </Tooltip>
      <Tooltip
        text={hasOptions ? 'Run options are set' : runOptions.title}
        shortcut={describeShortcut(runOptions.shortcut)}
      >
        <Button variant="quiet" icon={SlidersHorizontal} onPress={runOptions.perform}>
          <OptionalLabel needs={88}>Options</OptionalLabel>
          {hasOptions && <span className={styles.dot} />}
        </Button>
      </Tooltip>
    </div>
  );
}
