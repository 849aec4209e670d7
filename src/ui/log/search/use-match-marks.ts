import { type RefObject, useEffect } from 'react';
import { escapeForRegExp } from '../../../text/glob';

const HIGHLIGHT_NAME = 'log-match';
const MAX_MARKS_PER_TEXT = 200;

/** Marks the text of each `data-match` attribute wherever it appears inside its element, without touching the DOM. */
export function useMatchMarks(containerRef: RefObject<HTMLElement | null>, active: boolean): void {
  useEffect(() => {
    const container = containerRef.current;
    if (!container || !active || !('highlights' in CSS)) return undefined;
    const mark = (): void => {
      const highlight = new Highlight();
      for (const element of container.querySelectorAll<HTMLElement>('[data-match]')) {
        for (const range of rangesOf(element.dataset.match ?? '', element)) highlight.add(range);
      }
      CSS.highlights.set(HIGHLIGHT_NAME, highlight);
    };
    const changes = new MutationObserver(mark);
    changes.observe(container, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['data-match'],
    });
    mark();
    return () => {
      changes.disconnect();
      CSS.highlights.delete(HIGHLIGHT_NAME);
    };
  }, [containerRef, active]);
}

function* rangesOf(match: string, element: HTMLElement): Generator<StaticRange> {
  // A match may span cells or lines, which are separate texts on screen.
  const pieces = match.split(/\s{2,}|\n/).filter((piece) => piece.trim() !== '');
  if (pieces.length === 0) return;
  const pattern = new RegExp(pieces.map(escapeForRegExp).join('|'), 'gi');
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    let marks = 0;
    for (const { 0: found, index } of (text.nodeValue ?? '').matchAll(pattern)) {
      if (++marks > MAX_MARKS_PER_TEXT) break;
      yield new StaticRange({
        startContainer: text,
        startOffset: index,
        endContainer: text,
        endOffset: index + found.length,
      });
    }
  }
}
