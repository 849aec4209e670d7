import { lazy, type ReactElement, Suspense } from 'react';
import { isRpa } from '../../results/store/names';
import type { ResultStore, Row } from '../../results/store/result-store';
import { rowAsText } from '../log/model/as-text';
import { failureMessage, soleFailureOrigin } from '../log/model/failures';
import { parseStatusMessage, titleOf } from '../log/model/labels';
import { rowId } from '../log/model/row-ids';
import { locationOf, shownPath } from '../log/model/structure';
import { useResultHost } from '../outputs/result-host';
import { ArgumentsTable } from './ArgumentsTable';
import { comparedSides } from './comparison';
import { DetailsFrame, Section } from './DetailsFrame';
import { Facts } from './Facts';
import { MessageBox, MessageList } from './Messages';
import { Documentation } from './MessageText';
import { RowPath } from './RowPath';
import { SourceLine } from './SourceLine';

const DiffView = lazy(async () => ({ default: (await import('./DiffView')).DiffView }));
const FailureExplanation = lazy(async () => ({
  default: (await import('../problems/FailureExplanation')).FailureExplanation,
}));

interface RowProps {
  readonly store: ResultStore;
  readonly row: Row;
}

export function RowDetails({ store, row }: RowProps): ReactElement {
  const { RowVariables, linkToRow } = useResultHost();
  const node = store.node(row);
  const message = store.message(row);
  const status = store.status(row);
  const ending = node ? (status === 'FAIL' ? failureMessage(store, row) : store.text(row)) : '';
  const origin = soleFailureOrigin(store, row);
  const sides = origin === undefined ? undefined : comparedSides(store, origin);
  const traceback = origin === undefined ? undefined : store.traceback(origin);
  return (
    <DetailsFrame
      status={node && (status ?? 'RUNNING')}
      title={titleOf(store, row)}
      subtitle={subtitleOf(store, row)}
      asText={() => rowAsText(store, row)}
      asLink={linkToRow && (() => linkToRow(rowId(store, row)))}
    >
      <RowPath store={store} row={row} />
      {message && <MessageBox message={message} tone={message.level} />}
      {ending !== '' && <MessageBox message={parseStatusMessage(ending)} tone={status} />}
      <Suspense>{(status ?? message?.level) === 'FAIL' && <FailureExplanation store={store} row={row} />}</Suspense>
      {sides && (
        <Section title="Difference">
          <Suspense>
            <DiffView {...sides} />
          </Suspense>
        </Section>
      )}
      {traceback !== undefined && (
        <Section title="Traceback">
          <MessageBox message={{ text: traceback, html: false }} tone={undefined} />
        </Section>
      )}
      <Suspense>{RowVariables && <RowVariables store={store} row={row} />}</Suspense>
      {node && <ArgumentsTable node={node} resolved={store.resolvedArguments(row)} />}
      <SourceLine location={locationOf(store, row)} title={sourceTitleOf(store, row)} />
      {node && <MessageList store={store} row={row} except={ending} />}
      {node && 'doc' in node && node.doc !== '' && (
        <Section title="Documentation">
          <Documentation markup={node.doc} />
        </Section>
      )}
      <Facts store={store} row={row} />
    </DetailsFrame>
  );
}

function subtitleOf(store: ResultStore, row: Row): string | undefined {
  const node = store.node(row);
  if (node?.type === 'SUITE') return 'Suite';
  if (node?.type === 'TEST') return isRpa(store) ? 'Task' : 'Test';
  return node && 'owner' in node ? node.owner : undefined;
}

/** Outputs give lines only for tests, so the place shown for a step may be that of its test or suite. */
function sourceTitleOf(store: ResultStore, row: Row): string {
  const located = shownPath(store, row).findLast((step) => store.node(step)?.line ?? store.node(step)?.source) ?? row;
  const type = store.node(located)?.type;
  return located !== row && (type === 'SUITE' || type === 'TEST')
    ? `Source of the ${subtitleOf(store, located)?.toLowerCase()}`
    : 'Source';
}
