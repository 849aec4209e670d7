import { COURSE_COMMANDS } from '../course/course-commands';
import { DEBUG_COMMANDS } from '../debug/debug-commands';
import { DOCS_COMMANDS } from '../docs/docs-commands';
import { EDITOR_COMMANDS } from '../editor/editor-commands';
import { showPanelTab } from '../editor/panel/panel-store';
import { openDialog, showResultTab } from '../layout/layout-store';
import { TOGGLE_LIVE } from '../live/toggle-live';
import { chooseOutputs } from '../outputs/files/output-actions';
import { RESULT_COMMANDS } from '../outputs/result-commands';
import { PROJECT_COMMANDS } from '../projects/project-commands';
import { runProject, stopRun } from '../run/run-actions';
import { useRun } from '../run/run-store';
import { setTheme } from '../theme/theme';
import { TRAVEL_COMMANDS } from '../time-travel/travel';
import type { Command } from './command';
import { matchesShortcut } from './shortcuts';

/** What the page can be told to do without pointing at something. The palette adds the editor's text commands. */
export const COMMANDS = {
  run: { title: 'Run', shortcut: { mod: true, code: 'Enter' }, perform: () => runProject() },
  stop: {
    title: 'Stop',
    shortcut: { mod: true, shift: true, code: 'Enter' },
    isAvailable: () => useRun.getState().active !== undefined,
    perform: stopRun,
  },
  runOptions: {
    title: 'Run options',
    shortcut: { mod: true, code: 'Comma' },
    perform: () => openDialog({ kind: 'run-options' }),
  },
  palette: {
    title: 'Command palette',
    shortcut: { mod: true, code: 'KeyK' },
    otherShortcuts: [{ code: 'F1' }, { mod: true, shift: true, code: 'KeyP' }],
    perform: () => openDialog({ kind: 'palette' }),
  },
  goToFile: {
    title: 'Go to a file',
    shortcut: { mod: true, code: 'KeyP' },
    perform: () => openDialog({ kind: 'palette', query: '/' }),
  },
  goToSymbol: {
    title: 'Go to a test, keyword or variable in this file',
    shortcut: { mod: true, shift: true, code: 'KeyO' },
    perform: () => openDialog({ kind: 'palette', query: '@' }),
  },
  ...PROJECT_COMMANDS,
  share: { title: 'Share the project as a link', perform: () => openDialog({ kind: 'share' }) },
  openLink: { title: 'Open a link', perform: () => openDialog({ kind: 'open-link' }) },
  offline: { title: 'Work offline, or install the app', perform: () => openDialog({ kind: 'offline' }) },
  encrypt: {
    title: 'Encrypt a value or the selection',
    perform: () => openDialog({ kind: 'encrypt', wantsNewKeys: false }),
  },
  newKeyPair: {
    title: 'New key pair for CryptoLibrary',
    perform: () => openDialog({ kind: 'encrypt', wantsNewKeys: true }),
  },
  allowedServers: {
    title: 'Allowed servers of the Remote library',
    perform: () => openDialog({ kind: 'allowed-servers' }),
  },
  openOutput: { title: 'Open an output file', perform: () => chooseOutputs() },
  ...RESULT_COMMANDS,
  showLog: { title: 'Show the log', perform: () => showResultTab('log') },
  showReport: { title: 'Show the report', perform: () => showResultTab('report') },
  showConsole: { title: 'Show the console', perform: () => showResultTab('console') },
  showWritten: { title: 'Show the written files', perform: () => showResultTab('written') },
  lightTheme: { title: 'Use the light theme', perform: () => setTheme('light') },
  darkTheme: { title: 'Use the dark theme', perform: () => setTheme('dark') },
  systemTheme: { title: "Use the system's theme", perform: () => setTheme('system') },
  keywordConsole: {
    title: 'Open the keyword console',
    shortcut: { mod: true, shift: true, code: 'KeyY' },
    perform: () => showPanelTab('console', { focus: true }),
  },
  live: TOGGLE_LIVE,
  ...DEBUG_COMMANDS,
  ...TRAVEL_COMMANDS,
  ...DOCS_COMMANDS,
  ...EDITOR_COMMANDS,
  ...COURSE_COMMANDS,
} satisfies Record<string, Command>;

export function listenForShortcuts(commands: readonly Command[] = Object.values(COMMANDS)): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const command = commands.find(
      ({ shortcut, otherShortcuts = [], isAvailable }) =>
        [shortcut, ...otherShortcuts].some((keys) => keys && matchesShortcut(event, keys)) && isAvailable?.() !== false,
    );
    if (command === undefined) return;
    if (event.target instanceof Element && event.target.closest('[role="dialog"]')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) command.perform();
  };
  // Captured, because Monaco has bindings of its own for some of these.
  addEventListener('keydown', onKeyDown, { capture: true });
}
