import { ArrowDownToDot, ArrowUpFromDot, type LucideIcon, Pause, RedoDot, RotateCcw, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Pause as PauseFacts } from '../../engine/debugging/protocol';
import { baseName } from '../../text/paths';
import type { Command } from '../commands/command';
import { describeShortcut } from '../commands/shortcuts';
import { useProject } from '../files/project-store';
import { parseStatusMessage, plainText } from '../log/model/labels';
import { useRun } from '../run/run-store';
import { Button, IconButton } from '../widgets/Button';
import { Tooltip } from '../widgets/Tooltip';
import { textOf } from './breakpoints';
import styles from './DebugBar.module.css';
import { DEBUG_COMMANDS } from './debug-commands';
import { useDebug } from './debug-store';
import { usePausedLine } from './use-paused-line';

const HEADLINES: Record<PauseFacts['reason'], string> = {
  breakpoint: 'Paused at a breakpoint',
  step: 'Paused',
  request: 'Paused',
  failure: 'Paused at a failure',
};

export function DebugBar(): ReactElement {
  usePausedLine();
  const pause = useDebug(({ isPaused, pause }) => (isPaused ? pause : undefined));
  const { resume, pause: interrupt, stepOver, stepInto, stepOut, restartDebugging } = DEBUG_COMMANDS;
  // While the run goes on they do nothing, but stay enabled: a disabled button would lose the focus at each step.
  return (
    <section className={styles.bar} aria-label="Debugger" data-reason={pause?.reason}>
      <div className={styles.buttons}>
        <Tooltip text="Run on to the next breakpoint" shortcut="F5">
          <Button variant="primary" icon={StepForward} onPress={resume.perform}>
            {resume.title}
          </Button>
        </Tooltip>
        <CommandButton command={stepOver} icon={RedoDot} />
        <CommandButton command={stepInto} icon={ArrowDownToDot} />
        <CommandButton command={stepOut} icon={ArrowUpFromDot} />
        <CommandButton command={interrupt} icon={Pause} isDisabled={pause !== undefined} />
        <CommandButton command={restartDebugging} icon={RotateCcw} />
      </div>
      <div className={styles.state} role="status">
        {pause ? <PauseText pause={pause} /> : <span className={styles.running}>Running…</span>}
      </div>
    </section>
  );
}

interface CommandButtonProps {
  readonly command: Command;
  readonly icon: LucideIcon;
  readonly isDisabled?: boolean;
}

function CommandButton({ command: { title, shortcut, perform }, ...props }: CommandButtonProps): ReactElement {
  return <IconButton {...props} label={title} shortcut={shortcut && describeShortcut(shortcut)} onPress={perform} />;
}

function PauseText({ pause: { reason, remark, stack } }: { readonly pause: PauseFacts }): ReactElement {
  const { source = '', line } = stack[0] ?? {};
  const ran = useRun(({ request }) => request?.files[source]);
  const isEdited = useProject(({ project }) => textOf(project, source) !== ran);
  const text = remark && plainText(parseStatusMessage(remark));
  return (
    <>
      <strong>{HEADLINES[reason]}</strong>{' '}
      <span className={styles.place}>
        {baseName(source)}
        {line !== undefined && `:${line}`}
        {isEdited && ' (your edits apply after a restart)'}
      </span>{' '}
      {text && (
        <span className={styles.remark} title={text}>
          {text}
        </span>
      )}
    </>
  );
}
