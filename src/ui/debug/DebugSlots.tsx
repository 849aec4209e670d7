/** Where the debugger appears in the page. None of it is downloaded before it is needed. */
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { useActiveEditor } from '../editor/active-editor';
import { usePanel } from '../editor/panel/panel-store';
import { PHONE_LAYOUT, useLayout } from '../layout/layout-store';
import { useMediaQuery } from '../layout/use-media-query';
import { whenLoaded } from '../widgets/when-loaded';
import { useDebug } from './debug-store';

const DebugBar = lazy(async () => ({ default: (await import('./DebugBar')).DebugBar }));
const Inspector = lazy(async () => ({ default: (await import('./Inspector')).Inspector }));
const BreakpointDialog = lazy(async () => ({ default: (await import('./BreakpointDialog')).BreakpointDialog }));
const withGutter = whenLoaded(() => import('./breakpoint-gutter'));

/** Goes under the top bar. It also gives the editor its breakpoints, which an embedded one therefore lacks. */
export function DebugControls(): ReactElement {
  const isDebugging = useDebug(({ session }) => session !== undefined);
  const dialog = useLayout((state) => state.dialog);
  const view = useActiveEditor(({ active }) => active?.view);
  useEffect(() => {
    if (view)
      withGutter(({ showBreakpoints }) => useActiveEditor.getState().active?.view === view && showBreakpoints(view));
  }, [view]);
  return (
    <>
      <Suspense>{isDebugging && <DebugBar />}</Suspense>
      <Suspense>
        {dialog?.kind === 'breakpoint' && <BreakpointDialog source={dialog.source} line={dialog.line} />}
      </Suspense>
    </>
  );
}

/** The variables go above the log, except on a phone, which shows them with the line that they belong to. */
export function InspectorSlot({ pane }: { readonly pane: 'editor' | 'results' }): ReactElement {
  const isDebugging = useDebug(({ session }) => session !== undefined);
  const isPhone = useMediaQuery(PHONE_LAYOUT);
  const isPanelOpen = usePanel(({ tab }) => tab !== undefined);
  const isHere = isPhone ? pane === 'editor' && !isPanelOpen : pane === 'results';
  return <Suspense>{isDebugging && isHere && <Inspector />}</Suspense>;
}
