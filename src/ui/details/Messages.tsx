import { type ReactElement, useState } from 'react';
import type { MessageLevel, Status } from '../../results/events';
import type { ResultStore, Row } from '../../results/store/result-store';
import type { RichMessage } from '../log/model/labels';
import { formatCount } from '../outputs/format';
import { LinkButton } from '../widgets/LinkButton';
import { Section } from './DetailsFrame';
import styles from './DetailsPane.module.css';
import { MessageText } from './MessageText';

/** Laying out much more text than this at once would hold up the page. */
const CHARACTERS_AT_A_TIME = 50_000;
const MAX_MESSAGES = 30;

interface MessageBoxProps {
  readonly message: RichMessage;
  readonly tone: MessageLevel | Status | undefined;
}

export function MessageBox({ message: { text, html }, tone }: MessageBoxProps): ReactElement {
  const [limit, setLimit] = useState(CHARACTERS_AT_A_TIME);
  const left = html ? 0 : text.length - limit;
  return (
    <div className={styles.box} data-tone={tone}>
      <MessageText text={left > 0 ? text.slice(0, limit) : text} html={html} />
      {left > 0 && (
        <LinkButton onPress={() => setLimit(limit * 4)}>Show more ({formatCount(left)} characters left)</LinkButton>
      )}
    </div>
  );
}

interface MessageListProps {
  readonly store: ResultStore;
  readonly row: Row;
  /** A failure that is on show already. */
  readonly except: string;
}

/** The messages logged directly in a row. */
export function MessageList({ store, row, except }: MessageListProps): ReactElement | undefined {
  const isRepeat = (child: Row): boolean =>
    store.level(child) === store.status(row) && except.endsWith(store.text(child));
  const rows = store.children(row).filter((child) => store.isMessage(child) && !isRepeat(child));
  if (rows.length === 0) return undefined;
  return (
    <Section title="Messages">
      <div className={styles.messages}>
        {rows.slice(0, MAX_MESSAGES).map((child) => {
          const message = store.message(child);
          return (
            message && (
              <div key={child}>
                <span>{message.level}</span>
                <MessageBox message={message} tone={message.level} />
              </div>
            )
          );
        })}
        {rows.length > MAX_MESSAGES && <p>{formatCount(rows.length - MAX_MESSAGES)} more in the log.</p>}
      </div>
    </Section>
  );
}
