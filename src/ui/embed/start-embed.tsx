import { StrictMode } from 'react';
import type { Root } from 'react-dom/client';
import { DataError } from '../../engine/errors';
import { findLink } from '../../project/links/address';
import type { LinkedProject } from '../../project/links/linked-files';
import { readLink } from '../../project/links/read-link';
import { COMMANDS, listenForShortcuts } from '../commands/commands';
import { hasTeachingRoute } from '../course/teaching-routes';
import { useActiveEditor } from '../editor/active-editor';
import { OpeningLink } from '../links/OpeningLink';
import { toRefusal } from '../links/refusal';
import { setDetailsOpen } from '../log/log-store';
import { prepareToRun } from '../run/run-actions';
import { useRun } from '../run/run-store';
import { applyTheme, setTheme } from '../theme/theme';
import { Embed } from './Embed';
import { loadProject, NO_PROJECT, useEmbed } from './embed-store';
import { serveHostPage } from './host-page';

/** The compact page of `?embed`, which neither reads the visitor's projects nor stores anything. */
export async function startEmbed(root: Root): Promise<void> {
  // First, because this turns storage off: the theme must not become the visitor's preference.
  loadProject(NO_PROJECT);
  const parameters = new URLSearchParams(location.search);
  const theme = parameters.get('theme');
  setTheme(theme === 'light' || theme === 'dark' ? theme : 'system');
  applyTheme();
  adjustEditor(!/^(0|false)$/.test(parameters.get('readonly') ?? 'false'));
  setDetailsOpen(false);

  if (findLink(location) || hasTeachingRoute()) root.render(<OpeningLink />);
  addEventListener('hashchange', loadLinkedProject);
  await loadLinkedProject();
  useRun.subscribe(({ active, problem }) => {
    if (active || problem !== undefined) useEmbed.setState({ showsResults: true });
  });
  prepareToRun();
  listenForShortcuts([COMMANDS.run, COMMANDS.stop]);
  root.render(
    <StrictMode>
      <Embed />
    </StrictMode>,
  );
  if (parent !== window) serveHostPage(parent);
}

async function loadLinkedProject(): Promise<void> {
  const address = location.href;
  const linked = await readAddress().catch(toRefusal);
  if (linked === undefined || location.href !== address) return;
  if ('reason' in linked) useEmbed.setState({ refusal: linked.reason });
  else loadProject(linked.project, linked.remarks);
}

/** `undefined` when the address names no project. */
async function readAddress(): Promise<LinkedProject | undefined> {
  const query = new URLSearchParams(location.search);
  if (query.has('course')) throw new DataError("A course needs the whole page. Take 'embed' out of the address.");
  const example = query.get('gallery');
  if (example !== null) {
    const { exampleWithId } = await import('../examples/open-example');
    return { project: exampleWithId(example).project, remarks: [] };
  }
  const link = findLink(location);
  return link && readLink(link, location.href);
}

function adjustEditor(readOnly: boolean): void {
  useActiveEditor.subscribe(({ active }, previous) => {
    if (active === previous.active) return;
    // At the end of the text, the wheel goes on to scroll the page around the embed.
    active?.view.updateOptions({ readOnly, domReadOnly: readOnly, scrollbar: { alwaysConsumeMouseWheel: false } });
  });
}
