import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { useResultHost } from '../outputs/result-host';
import styles from './SafeHtml.module.css';
import { sanitize } from './sanitize';

export function SafeHtml({ html }: { readonly html: string }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const { showsLocalImages = false } = useResultHost();
  useLayoutEffect(() => {
    ref.current?.replaceChildren(sanitize(html, { localImages: showsLocalImages }));
  }, [html, showsLocalImages]);
  return <div ref={ref} className={styles.html} />;
}
