import { ChevronRight, CircleX, Diamond, FilePlus, type LucideIcon, RotateCcw, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { pausedFrame, useDebug } from '../debug/debug-store';
import { useProject } from '../files/project-store';
import { parseStatusMessage, plainText } from '../log/model/labels';
import { Button } from '../widgets/Button';
import { OptionalLabel } from '../widgets/OptionalLabel';
import { ProgressLine } from '../widgets/ProgressLine';
import { consoleSuiteOf } from './console-request';
import styles from './KeywordConsole.module.css';
import { PromptField } from './PromptField';
import { isOutdated, startAfresh, submit, turnIntoTest, useRepl } from './repl-store';
import { type Line, MAX_LINES, useTranscript } from './transcript-store';

const EXAMPLES = ['${name} =    Set Variable    Robot', 'Get Length    Hello', '6 * 7', 'Library    String'];

const ICONS: Partial<Record<Line['kind'], LucideIcon>> = {
  input: ChevronRight,
  error: CircleX,
  warning: TriangleAlert,
  'log point': Diamond,
};

export function KeywordConsole(): ReactElement {
  const { lines, hasDropped } = useTranscript();
  const isBusy = useRepl(({ busy }) => busy.length > 0);
  return (
    <>
      <Toolbar />
      {isBusy && <ProgressLine label="Running the input" />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <div className={styles.scroller} role="log" aria-label="Keyword console output" aria-busy={isBusy} tabIndex={0}>
        <div className={styles.lines}>
          {lines.length === 0 && <Examples />}
          {hasDropped && <p className={styles.note}>Only the last {MAX_LINES} lines are kept.</p>}
          {lines.map((line) => (
            <TranscriptLine key={line.number} line={line} />
          ))}
        </div>
      </div>
      <PromptField />
    </>
  );
}

function Toolbar(): ReactElement {
  const frame = useDebug(pausedFrame);
  const session = useRepl((state) => state.session);
  const hasSteps = useRepl(({ steps }) => steps.length > 0);
  const isStale = useProject(({ project }) => session !== undefined && hasSteps && isOutdated(session, project));
  const context = useProject(({ project }) => (session && hasSteps ? session.suite : consoleSuiteOf(project)).context);
  const own = context === undefined ? 'BuiltIn keywords' : `Keywords and variables of ${context}`;
  const where = frame ? `In ${frame.name}, which is paused` : isStale ? `${own}, as it was` : own;
  return (
    <div className={styles.toolbar}>
      <span title={isStale ? 'Start afresh to use the files as they are now.' : where}>{where}</span>
      {!frame && (
        <Button variant="quiet" icon={FilePlus} isDisabled={!hasSteps} onPress={turnIntoTest}>
          Turn into a test
        </Button>
      )}
      <Button variant="quiet" icon={RotateCcw} onPress={startAfresh}>
        <OptionalLabel needs={40}>Start afresh</OptionalLabel>
      </Button>
    </div>
  );
}

function Examples(): ReactElement {
  return (
    <div className={styles.note}>
      Run a keyword, with two spaces before each argument, or a Python expression. Try:
      <div className={styles.examples}>
        {EXAMPLES.map((example) => (
          <button key={example} type="button" onClick={() => submit(example)}>
            {example}
          </button>
        ))}
      </div>
    </div>
  );
}

const TranscriptLine = memo(function TranscriptLine({ line: { kind, text } }: { readonly line: Line }): ReactElement {
  const Icon = ICONS[kind];
  return (
    <div className={styles.line} data-kind={kind}>
      {Icon && <Icon size={13} role="img" aria-label={kind} />}
      {plainText(kind === 'error' ? parseStatusMessage(text) : { text, html: kind === 'html' })}
    </div>
  );
});
