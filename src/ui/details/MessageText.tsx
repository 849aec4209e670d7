import { lazy, type ReactElement, Suspense } from 'react';
import { markupToHtml, textToHtml } from '../../libdoc/markup/html';
import { plainText, type RichMessage } from '../log/model/labels';
import styles from './MessageText.module.css';
import { hasTraceback, Traceback } from './Traceback';

const SafeHtml = lazy(async () => ({ default: (await import('./SafeHtml')).SafeHtml }));

/** A message as it was meant to look: HTML sanitised, and plain text with its line breaks and with URLs as links. */
export function MessageText({ text, html }: RichMessage): ReactElement {
  if (!html && hasTraceback(text)) return <Traceback text={text} />;
  if (!html && !text.includes('://')) return <div className={styles.message}>{text}</div>;
  return (
    <div className={styles.message}>
      <Suspense fallback={plainText({ text, html })}>
        <SafeHtml html={html ? text : textToHtml(text)} />
      </Suspense>
    </div>
  );
}

/** Text in Robot Framework's documentation markup. */
export function Documentation({ markup }: { readonly markup: string }): ReactElement {
  return (
    <div className={styles.documentation}>
      <Suspense fallback={markup}>
        <SafeHtml html={markupToHtml(markup)} />
      </Suspense>
    </div>
  );
}
