import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useMemo, useRef } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import { useMediaQuery } from '../layout/use-media-query';
import { titleOf } from '../log/model/labels';
import { formatCount, formatElapsed } from '../outputs/format';
import { useScale } from '../presenter/presenter-mode';
import { IconButton } from '../widgets/Button';
import { useWidth } from '../widgets/use-width';
import { ReportSection } from './ReportSection';
import { useReport } from './report-store';
import styles from './Timeline.module.css';
import { type Bar, spanOf, type TimeSpan, timelineBars, timelineTicks, zoomView } from './timeline-bars';
import { useLogLinks } from './use-log-links';
import { usePanAndZoom } from './use-pan-and-zoom';

const LANE_PIXELS = 20;
const AXIS_PIXELS = 22;
/** A time that is nearer than this to the right edge would be cut in half. */
const TICK_LABEL_PIXELS = 48;
const LEAST_LABEL_PIXELS = 28;
const PLURALS: Readonly<Record<string, string>> = { SUITE: 'suites', TEST: 'tests', ITERATION: 'rounds' };

export function Timeline({ store }: { readonly store: ResultStore }): ReactElement | undefined {
  const whole = useMemo(() => spanOf(store, 0), [store]);
  return whole && whole.end > whole.start ? <Chart store={store} whole={whole} /> : undefined;
}

function Chart({ store, whole }: { readonly store: ResultStore; readonly whole: TimeSpan }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const isTouched = useMediaQuery('(pointer: coarse)');
  const scale = useScale();
  const pixels = useWidth(ref) || 1;
  const view = useReport((state) => state.view) ?? whole;
  const setView = (view: TimeSpan): void => useReport.setState({ view });
  const gestures = usePanAndZoom(ref, view, whole, setView);
  const { showRow } = useLogLinks(store);
  const bars = useMemo(() => timelineBars(store, view, pixels), [store, view, pixels]);
  // The chart never shrinks while it is in use, so that it stays under the pointer.
  const lanes = useRef(0);
  lanes.current = Math.max(lanes.current, (bars.at(-1)?.lane ?? 0) + 1);
  const isWhole = view.end - view.start >= whole.end - whole.start;
  const xOf = (time: number): number =>
    Math.max(0, Math.min(pixels, ((time - view.start) / (view.end - view.start)) * pixels));
  const topOf = (lane: number): number => (AXIS_PIXELS + lane * LANE_PIXELS) * scale;

  const drawBar = (bar: Bar): ReactElement => {
    const width = Math.max(2, xOf(bar.end) - xOf(bar.start));
    const type = store.node(bar.row)?.type;
    const name =
      bar.count > 1 ? `${formatCount(bar.count)} short ${(type && PLURALS[type]) ?? 'steps'}` : titleOf(store, bar.row);
    return (
      <button
        key={bar.row}
        type="button"
        tabIndex={-1}
        className={styles.bar}
        data-status={store.status(bar.row)}
        data-step={type !== 'SUITE' && type !== 'TEST'}
        title={`${name} · ${store.status(bar.row)} · ${formatElapsed(bar.end - bar.start)}`}
        style={{ left: xOf(bar.start), top: topOf(bar.lane), width }}
        onClick={() => showRow(bar.row)}
      >
        {width >= LEAST_LABEL_PIXELS * scale && name}
      </button>
    );
  };

  return (
    <ReportSection
      title="Timeline"
      note={isTouched ? 'drag to move' : 'Ctrl+scroll to zoom, drag to move'}
      actions={
        <>
          <IconButton
            icon={ZoomIn}
            label="Zoom in"
            shortcut="+"
            onPress={() => setView(zoomView(view, whole, 1 / 2))}
          />
          <IconButton
            icon={ZoomOut}
            label="Zoom out"
            shortcut="-"
            isDisabled={isWhole}
            onPress={() => setView(zoomView(view, whole, 2))}
          />
          <IconButton
            icon={Maximize2}
            label="Show the whole run"
            shortcut="0"
            isDisabled={isWhole}
            onPress={() => setView(whole)}
          />
        </>
      }
    >
      <div
        ref={ref}
        role="application"
        aria-label="Timeline chart: plus and minus zoom, the arrow keys move"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes keys for zooming and moving.
        tabIndex={0}
        className={styles.chart}
        style={{ height: topOf(lanes.current) + 6 }}
        {...gestures}
      >
        {timelineTicks(view, whole.start, pixels / scale).map(({ time, label }) => (
          <span key={label} className={styles.tick} style={{ left: xOf(time) }}>
            {pixels - xOf(time) >= TICK_LABEL_PIXELS * scale && label}
          </span>
        ))}
        {bars.map(drawBar)}
      </div>
    </ReportSection>
  );
}
