import { FileUp, FolderOpen } from 'lucide-react';
import { type DragEvent, lazy, type ReactElement, type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import { revealRowWithId } from '../../log/log-store';
import { openDropped } from '../../projects/transfer-actions';
import { Button } from '../../widgets/Button';
import { EmptyState } from '../../widgets/EmptyState';
import { type ResultHost, ResultHostContext } from '../result-host';
import { JobNotice } from './JobNotice';
import { useOutputJob } from './job-store';
import styles from './OutputArea.module.css';
import { chooseBaseline, chooseOutputs } from './output-actions';

const JoinDialog = lazy(async () => ({ default: (await import('./JoinDialog')).JoinDialog }));

const ROW_PARAMETER = 'row';

interface OutputAreaProps {
  /** Keep it the same object from one render to the next. */
  readonly host: Pick<ResultHost, 'showLog' | 'revealSource' | 'readSource' | 'rerunTests' | 'RowVariables'>;
  readonly children: ReactNode;
}

/** Goes around the playground's results: gives the log and the report their host, and takes dropped outputs. */
export function OutputArea({ host, children }: OutputAreaProps): ReactElement {
  const [isOver, setIsOver] = useState(false);
  const filesToJoin = useOutputJob((state) => state.filesToJoin);
  const wholeHost = useMemo((): ResultHost => {
    const emptyActions = (
      <Button icon={FolderOpen} onPress={chooseOutputs}>
        Open an output
      </Button>
    );
    return { linkToRow, chooseBaseline, emptyActions, ...host };
  }, [host]);

  useEffect(() => {
    const id = new URLSearchParams(location.search).get(ROW_PARAMETER);
    if (id !== null) revealRowWithId(id);
  }, []);

  const handling =
    (handle: (event: DragEvent) => void) =>
    (event: DragEvent): void => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a shortcut for the "Open outputs" button.
    <div
      className={styles.area}
      onDragOver={handling(() => setIsOver(true))}
      onDragLeave={({ currentTarget, relatedTarget }) =>
        setIsOver(isOver && relatedTarget instanceof Node && currentTarget.contains(relatedTarget))
      }
      onDrop={handling(({ dataTransfer }) => {
        setIsOver(false);
        openDropped(dataTransfer, 'results');
      })}
    >
      <ResultHostContext value={wholeHost}>{children}</ResultHostContext>
      <JobNotice />
      {isOver && (
        <div className={styles.dropTarget}>
          <EmptyState icon={FileUp} title="Drop to open">
            output.xml or output.json, also gzipped or zipped, or a project's files. It never leaves this machine.
          </EmptyState>
        </div>
      )}
      <Suspense>{filesToJoin && <JoinDialog files={filesToJoin} />}</Suspense>
    </div>
  );
}

function linkToRow(id: string): string {
  const url = new URL(location.href);
  // Not through `searchParams`, which would encode the other parameters anew.
  const others = url.search
    .slice(1)
    .split('&')
    .filter((part) => part !== '' && !part.startsWith(`${ROW_PARAMETER}=`));
  url.search = [...others, `${ROW_PARAMETER}=${id}`].join('&');
  return url.href;
}
