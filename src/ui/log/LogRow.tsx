import { Fragment, memo, type ReactElement } from 'react';
import type { LogMessage, ResultNode, Status } from '../../results/events';
import { countTests } from '../../results/statistics/totals';
import type { ResultStore, Row } from '../../results/store/result-store';
import { plural } from '../../text/wording';
import { MessageText } from '../details/MessageText';
import { formatClock, formatCount, formatElapsed } from '../outputs/format';
import { StatusIcon } from '../widgets/StatusIcon';
import styles from './LogRow.module.css';
import type { LogItem, RoundRange } from './model/items';
import { labelOf, parseStatusMessage, plainText, showsOwnMessage, titleOf } from './model/labels';
import { summarizeRange } from './model/ranges';
import { isLoop, roundsOf } from './model/structure';

interface LogRowProps {
  readonly store: ResultStore;
  /** Makes the row draw again when it has changed. */
  readonly revision: number;
  readonly item: LogItem;
  /** What the search found in it. */
  readonly match: string | undefined;
}

/** A row is one line, so it needs no more than this of any text; the details have the rest. */
const MAX_CHARACTERS = 300;
/** Of a message that may be HTML, whose tags take room before they are removed. */
const MAX_MARKUP_CHARACTERS = 5000;
const MAX_CELLS = 40;
const MAX_MESSAGE_CHARACTERS = 1000;
const MAX_MESSAGE_LINES = 8;

export const LogRow = memo(function LogRow({ store, item, match }: LogRowProps): ReactElement {
  return (
    <div className={styles.row} data-match={match}>
      <RowContent store={store} item={item} />
    </div>
  );
});

function RowContent({ store, item }: Pick<LogRowProps, 'store' | 'item'>): ReactElement | undefined {
  if (typeof item === 'number') {
    const node = store.node(item);
    const message = store.message(item);
    return node ? <NodeRow store={store} row={item} node={node} /> : message && <MessageRow message={message} />;
  }
  if (item.kind === 'range') return <RangeRow store={store} range={item} />;
  if (item.kind === 'errors') return <ErrorsRow errors={store.errors} />;
  const error = store.errors[item.index];
  return error && <MessageRow message={error} />;
}

function NodeRow({ store, row, node }: { store: ResultStore; row: Row; node: ResultNode }): ReactElement {
  const { marker, assign, owner, name, cells } = labelOf(node);
  const status = store.status(row);
  const isStep = node.type !== 'SUITE' && node.type !== 'TEST';
  const message = showsOwnMessage(store, row)
    ? plainText(parseStatusMessage(store.text(row).slice(0, MAX_MARKUP_CHARACTERS)))
    : '';
  return (
    <>
      <StatusIcon status={status ?? 'RUNNING'} />
      <span className={styles.label} data-type={node.type} data-status={status}>
        {node.type === 'ITERATION' ? (
          <span className={styles.round}>{titleOf(store, row)} </span>
        ) : (
          isStep && marker !== '' && <span className={styles.marker}>{marker} </span>
        )}
        {assign.length > 0 && <span className={styles.assign}>{assign.join('  ').slice(0, MAX_CHARACTERS)} </span>}
        {name !== '' && (
          <span className={styles.name}>
            {owner !== '' && <span className={styles.owner}>{owner}.</span>}
            <span>{name.slice(0, MAX_CHARACTERS)}</span>{' '}
          </span>
        )}
        {cells.slice(0, MAX_CELLS).map((cell, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: cells repeat and never move.
          <Fragment key={index}>
            <span className={styles.cell}>{cell.slice(0, MAX_CHARACTERS)}</span>{' '}
          </Fragment>
        ))}
        {message !== '' && <span className={styles.ownMessage}>{message.slice(0, MAX_CHARACTERS)}</span>}
      </span>
      {node.type === 'TEST' && node.tags.length > 0 && (
        <span className={styles.tags}>{node.tags.join(' · ').slice(0, MAX_CHARACTERS)}</span>
      )}
      {node.type === 'SUITE' && <SuiteCounts store={store} suite={row} />}
      {isLoop(store, row) && status !== 'NOT RUN' && <RoundCount count={roundsOf(store, row).length} />}
      <Elapsed status={status} microseconds={store.elapsed(row)} />
    </>
  );
}

function SuiteCounts({ store, suite }: { store: ResultStore; suite: Row }): ReactElement {
  const { passed, failed, skipped } = countTests(store, store.rowsWithin(store.tests, suite));
  const counts = [
    ['PASS', passed],
    ['FAIL', failed],
    ['SKIP', skipped],
  ] as const;
  return (
    <span className={styles.counts}>
      {counts.map(
        ([status, count]) =>
          count > 0 && (
            <span key={status}>
              <StatusIcon status={status} size={11} />
              {formatCount(count)}
            </span>
          ),
      )}
    </span>
  );
}

function RoundCount({ count }: { count: number }): ReactElement {
  return <span className={styles.note}>{`${formatCount(count)} round${plural(count)}`}</span>;
}

function RangeRow({ store, range }: { store: ResultStore; range: RoundRange }): ReactElement {
  const { title, status, failed, elapsed } = summarizeRange(store, range);
  return (
    <>
      <StatusIcon status={status ?? 'RUNNING'} />
      <span className={styles.label} data-status={status}>
        <span className={styles.round}>{title} </span>
        {failed.length > 0 && <span className={styles.ownMessage}>{formatCount(failed.length)} failed</span>}
      </span>
      <Elapsed status={status} microseconds={elapsed} />
    </>
  );
}

function ErrorsRow({ errors }: { errors: readonly LogMessage[] }): ReactElement {
  return (
    <>
      <StatusIcon status="WARN" />
      <span className={styles.label} data-type="SUITE">
        <span className={styles.name}>Execution errors</span>
      </span>
      <span className={styles.note}>{formatCount(errors.length)}</span>
    </>
  );
}

function MessageRow({ message }: { message: LogMessage }): ReactElement {
  const { level, text, html, time } = message;
  const shown = html ? text : text.slice(0, MAX_MESSAGE_CHARACTERS).split('\n', MAX_MESSAGE_LINES).join('\n');
  return (
    <>
      <span className={styles.level} data-level={level}>
        {level}
      </span>{' '}
      <div className={styles.message} data-level={level}>
        <MessageText text={shown} html={html} />
        {shown.length < text.trimEnd().length && (
          <div className={styles.note}>{formatCount(text.length - shown.length)} more characters in the details</div>
        )}
      </div>
      {time !== undefined && <span className={styles.clock}>{formatClock(time)}</span>}
    </>
  );
}

function Elapsed({ status, microseconds }: { status: Status | undefined; microseconds: number }): ReactElement {
  return <span className={styles.elapsed}>{status && status !== 'NOT RUN' && formatElapsed(microseconds)}</span>;
}
