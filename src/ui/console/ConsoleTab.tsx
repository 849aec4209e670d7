import { SquareTerminal } from 'lucide-react';
import { memo, type ReactElement, useLayoutEffect, useRef } from 'react';
import { useShownResult } from '../outputs/shown-result';
import { useRun } from '../run/run-store';
import { EmptyState } from '../widgets/EmptyState';
import { Notice } from '../widgets/Notice';
import styles from './ConsoleTab.module.css';
import { piecesOf } from './pieces';
import type { Page } from './transcript';

/** How near the end counts as being at it. */
const END_MARGIN_PIXELS = 24;

export function ConsoleTab(): ReactElement {
  const { transcript } = useRun();
  // The transcript grows in place, along with the log.
  useShownResult((state) => state.revision);
  const scroller = useRef<HTMLElement>(null);
  const isFollowing = useRef(true);

  useLayoutEffect(() => {
    if (isFollowing.current) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  });

  if (transcript.pages.length === 0) {
    return (
      <EmptyState icon={SquareTerminal} title="The console is empty">
        A run prints here what <code>robot</code> would print in a terminal, <code>Log To Console</code> included.
      </EmptyState>
    );
  }
  return (
    <>
      {transcript.isCut && <Notice>The output is long, so only its end is kept.</Notice>}
      <section
        ref={scroller}
        className={styles.console}
        aria-label="Console output"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        tabIndex={0}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          isFollowing.current = scrollHeight - scrollTop - clientHeight < END_MARGIN_PIXELS;
        }}
      >
        {transcript.pages.map((page) => (
          <PageView key={page.number} page={page} length={page.length} />
        ))}
      </section>
    </>
  );
}

/** `length` is there to redraw the page that is still growing. */
const PageView = memo(function PageView({ page }: { readonly page: Page; readonly length: number }): ReactElement {
  return (
    <pre>
      {piecesOf(page.spans).map(({ text, tone, part }, index) =>
        (tone ?? part) === undefined ? (
          text
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: spans are only ever appended.
          <span key={index} data-tone={tone} data-part={part}>
            {text}
          </span>
        ),
      )}
    </pre>
  );
});
