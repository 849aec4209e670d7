import {
  type HTMLAttributes,
  type ReactElement,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { shallow } from 'zustand/shallow';
import type { RowKey, RowList } from './rows';
import { RowScroller, rangeOf, type WantedRows } from './scroller';

interface VirtualRowsProps extends HTMLAttributes<HTMLDivElement> {
  readonly ref?: Ref<HTMLDivElement>;
  readonly rows: RowList;
  /** The least height of a row. Any row may be taller. */
  readonly rowHeight: number;
  /** One keyed element for each row. */
  renderRow(index: number): ReactElement;
  /** The current row and its element's id. It is scrolled to when its key, or `revealCount`, changes. */
  readonly current?: { readonly key: RowKey; readonly index: number; readonly id: string } | undefined;
  readonly revealCount?: number | undefined;
  readonly stickToEnd?: boolean | undefined;
  onUserScroll?: ((atEnd: boolean) => void) | undefined;
}

const PIXELS_PER_WHEEL_LINE = 16;

/** A scrolling list of any length that keeps only the rows near the screen in the page. */
export function VirtualRows(props: VirtualRowsProps): ReactElement {
  const { ref, rows, rowHeight, renderRow, current, revealCount, stickToEnd = false, onUserScroll, ...rest } = props;
  const viewportRef = useRef<HTMLDivElement>(null);
  const spacerRef = useRef<HTMLDivElement>(null);
  const drawnRef = useRef<HTMLDivElement>(null);
  const scrollerRef = useRef<RowScroller>(undefined);
  const [wanted, setWanted] = useState<WantedRows>({ first: 0, end: 0 });
  const drawn = rangeOf(wanted, rows.count);
  useImperativeHandle<HTMLDivElement | null, HTMLDivElement | null>(ref, () => viewportRef.current, []);

  const userScrolled = useEffectEvent((atEnd: boolean) => onUserScroll?.(atEnd));
  const layOut = useEffectEvent(() => {
    const next = scrollerRef.current?.layOut({ rows, rowHeight, drawn, stickToEnd });
    if (next && !shallow(next, wanted)) setWanted(next);
  });

  useLayoutEffect(() => {
    const [viewport, spacer, drawn] = [viewportRef.current, spacerRef.current, drawnRef.current];
    if (viewport && spacer && drawn) scrollerRef.current = new RowScroller({ viewport, spacer, drawn }, userScrolled);
  }, []);

  const currentKey = current?.key;
  const lastRevealCount = useRef<number>(undefined);
  useLayoutEffect(() => {
    const move = revealCount === lastRevealCount.current ? 'step' : 'jump';
    lastRevealCount.current = revealCount;
    if (currentKey !== undefined) scrollerRef.current?.reveal(currentKey, move);
  }, [currentKey, revealCount]);

  useLayoutEffect(() => layOut());

  useEffect(() => {
    const viewport = viewportRef.current;
    if (!viewport) return undefined;
    const listening = new AbortController();
    const layOutNow = (): void => flushSync(() => layOut());
    const turnWheel = (event: WheelEvent): void => {
      const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
      if (event.ctrlKey || !scrollerRef.current?.turnWheel(pixels)) return;
      event.preventDefault();
      layOutNow();
    };
    viewport.addEventListener('scroll', layOutNow, { signal: listening.signal });
    viewport.addEventListener('wheel', turnWheel, { signal: listening.signal, passive: false });
    const resizes = new ResizeObserver(() => layOut());
    resizes.observe(viewport);
    if (drawnRef.current) resizes.observe(drawnRef.current);
    return () => {
      listening.abort();
      resizes.disconnect();
    };
  }, []);

  const currentIsDrawn = current && current.index >= drawn.first && current.index < drawn.end;
  return (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: the role comes with the other attributes.
    <div
      {...rest}
      ref={viewportRef}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
      tabIndex={0}
      aria-activedescendant={currentIsDrawn ? current.id : undefined}
      style={{ overflow: 'hidden auto', overflowAnchor: 'none', ...rest.style }}
    >
      <div ref={spacerRef} role="none" style={{ position: 'relative', overflow: 'clip' }}>
        <div ref={drawnRef} role="none" style={{ position: 'absolute', left: 0, right: 0 }}>
          {Array.from({ length: drawn.end - drawn.first }, (_, position) => renderRow(drawn.first + position))}
        </div>
      </div>
    </div>
  );
}
