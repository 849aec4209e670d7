import { type RefObject, useEffect, useRef } from 'react';
import type { DocTopic } from '../../language/docs-protocol';
import { anchorOf } from '../../libdoc/markup/anchors';
import { showDocs } from './docs-store';

/** Makes the links inside an element lead through the pane, and brings the topic's own target into view. */
export function usePageLinks(topic: DocTopic): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const follow = (event: MouseEvent): void => {
      const link = event.target instanceof Element ? event.target.closest('a[href^="#"]') : null;
      if (!link) return;
      event.preventDefault();
      const from = link.closest<HTMLElement>('[data-anchor]')?.dataset.anchor;
      const { page } = topic;
      showDocs(
        { kind: 'page', page, anchor: anchorOf(link.getAttribute('href') ?? '') },
        { kind: 'page', page, anchor: from },
      );
    };
    const element = ref.current;
    element?.addEventListener('click', follow);
    return () => element?.removeEventListener('click', follow);
  }, [topic]);

  useEffect(() => {
    const find = (selector: string, nameOf: (element: HTMLElement) => string | undefined): HTMLElement | undefined =>
      [...(ref.current?.querySelectorAll<HTMLElement>(selector) ?? [])].find((one) => nameOf(one) === topic.anchor);
    const target =
      find('[data-anchor]', ({ dataset }) => dataset.anchor) ?? find('h2, h3, h4', (one) => one.textContent);
    const entry = target?.closest('details');
    if (entry) entry.open = true;
    // An entry draws its content only once it has heard that it is open.
    const frame = requestAnimationFrame(() => {
      (target ?? ref.current)?.scrollIntoView({ block: 'start' });
      entry?.querySelector('summary')?.focus({ preventScroll: true });
    });
    return () => cancelAnimationFrame(frame);
  }, [topic]);

  return ref;
}
