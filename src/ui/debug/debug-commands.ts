import type { Motion } from '../../engine/debugging/protocol';
import { isRobotData } from '../../language/file-kinds';
import { toRunPath } from '../../project/project';
import { toPartRequest } from '../../project/running/part-request';
import { toRunRequest } from '../../project/running/run-request';
import type { Command } from '../commands/command';
import type { Shortcut } from '../commands/shortcuts';
import { useActiveEditor } from '../editor/active-editor';
import { isSuiteFile } from '../editor/gutter/suite-files';
import { currentProject } from '../files/project-store';
import { stopRun } from '../run/run-actions';
import { whenLoaded } from '../widgets/when-loaded';
import type { Place } from './breakpoints';
import { useDebug } from './debug-store';

const withActions = whenLoaded(() => import('./debug-actions'));
const withBreakpoints = whenLoaded(() => import('./breakpoints'));

const isDebugging = (): boolean => useDebug.getState().session !== undefined;
const openSource = (): string => toRunPath(currentProject().openFile ?? '');
const testAtCursor = (): number | undefined => useActiveEditor.getState().active?.testAtCursor();
const cursorPlace = (): Place => ({ source: openSource(), line: useActiveEditor.getState().cursor?.line ?? 1 });
const hasCursor = (): boolean => useActiveEditor.getState().cursor !== undefined && isRobotData(openSource());

/** Its key is taken for the whole session, or the browser would reload on an F5 that comes a moment early. */
function motion(title: string, how: Motion, shortcut: Shortcut): Command {
  return { title, shortcut, isAvailable: isDebugging, perform: () => withActions(({ resume }) => resume(how)) };
}

function debugPart(line?: number): void {
  const source = openSource();
  withActions(({ debug }) => debug(() => toPartRequest(currentProject(), { source, line })));
}

/** The keys are those of VS Code. Where two share one, the first that is available has it. */
export const DEBUG_COMMANDS = {
  resume: motion('Continue', 'continue', { code: 'F5' }),
  debug: {
    title: 'Debug',
    shortcut: { code: 'F5' },
    perform: () => withActions(({ debug }) => debug(() => toRunRequest(currentProject()))),
  },
  debugFile: { title: 'Debug this file', isAvailable: () => isSuiteFile(openSource()), perform: () => debugPart() },
  debugTest: {
    title: 'Debug the test at the cursor',
    isAvailable: () => testAtCursor() !== undefined,
    perform: () => debugPart(testAtCursor()),
  },
  pause: {
    title: 'Pause',
    shortcut: { code: 'F6' },
    isAvailable: isDebugging,
    perform: () => withActions(({ requestPause }) => requestPause()),
  },
  stepOver: motion('Step over', 'over', { code: 'F10' }),
  stepInto: motion('Step into', 'into', { code: 'F11' }),
  stepOut: motion('Step out', 'out', { shift: true, code: 'F11' }),
  restartDebugging: {
    title: 'Restart',
    shortcut: { mod: true, shift: true, code: 'F5' },
    isAvailable: isDebugging,
    perform: () => withActions(({ restart }) => restart()),
  },
  stopDebugging: {
    title: 'End debugging',
    shortcut: { shift: true, code: 'F5' },
    isAvailable: isDebugging,
    perform: stopRun,
  },
  toggleBreakpoint: {
    title: 'Toggle a breakpoint',
    shortcut: { code: 'F9' },
    isAvailable: hasCursor,
    perform: () => withBreakpoints(({ toggleBreakpoint }) => toggleBreakpoint(cursorPlace())),
  },
  editBreakpoint: {
    title: 'Add a conditional breakpoint or a log point',
    isAvailable: hasCursor,
    perform: () => withBreakpoints(({ editBreakpoint }) => editBreakpoint(cursorPlace())),
  },
  removeBreakpoints: {
    title: 'Remove all breakpoints',
    perform: () => withBreakpoints(({ useBreakpoints }) => useBreakpoints.setState({ breakpoints: [] })),
  },
} satisfies Record<string, Command>;
