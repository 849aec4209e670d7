import type { ReactElement } from 'react';
import { useResultHost } from '../outputs/result-host';
import { LinkButton } from '../widgets/LinkButton';
import styles from './MessageText.module.css';

const FRAME = /(?<=^ {2}File )("[^"\n]+", line \d+)/m;

export function hasTraceback(text: string): boolean {
  return text.includes('Traceback (most recent call last):') && FRAME.test(text);
}

/** A Python traceback, in which the places in the project's own files are links. */
export function Traceback({ text }: { readonly text: string }): ReactElement {
  const { readSource, revealSource } = useResultHost();
  let offset = 0;
  const parts = text.split(FRAME).map((part, index) => {
    offset += part.length;
    const [, source, line] = (index % 2 === 1 && /^"(.+)", line (\d+)$/.exec(part)) || [];
    if (source === undefined || readSource?.(source) === undefined) return part;
    return (
      <LinkButton key={offset} onPress={() => revealSource?.(source, Number(line), { focus: true })}>
        {part}
      </LinkButton>
    );
  });
  return <div className={styles.message}>{parts}</div>;
}
