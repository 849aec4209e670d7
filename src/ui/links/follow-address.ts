/** Keeps the open project and the link in the page's address in step. Nothing here starts a run. */
import { findLink, type Link, withoutLink } from '../../project/links/address';
import { readLink } from '../../project/links/read-link';
import { followTeachingRoute, hasTeachingRoute, withoutTeachingRoute } from '../course/teaching-routes';
import { currentProjectId, useProject } from '../files/project-store';
import { leaveProject, openLastProject, openProjectWithId, openSeparately } from '../projects/open-project';
import { projectOfTab } from '../projects/tab-project';
import { type OpenedLink, showLinkOutcome } from './link-store';
import { toRefusal } from './refusal';

/** Opens the project of the page's link if there is one, and otherwise the visitor's own. */
export async function openStartProject(): Promise<void> {
  const opening = openLinkOrLastProject();
  // The fragment can change before the first project is open.
  addEventListener('hashchange', (change) => opening.then(() => followFragment(change)));
  await opening;
  useProject.subscribe(({ generation, origin }, previous) => {
    const isLinked = origin !== undefined && origin === originInAddress();
    if (generation !== previous.generation && !isLinked) forgetLink();
  });
}

async function openLinkOrLastProject(): Promise<void> {
  const link = findLink(location);
  const isOpened = hasTeachingRoute() ? await openTeachingRoute() : link && (await openLink(link));
  if (!isOpened) await openLastProject();
}

/** Resolves to whether something was opened. */
async function openTeachingRoute(): Promise<boolean> {
  try {
    await followTeachingRoute();
  } catch (error) {
    showLinkOutcome({ kind: 'refused', ...toRefusal(error) });
    return false;
  }
  // So that a reload stays wherever the visitor has got to.
  clearAddress();
  return true;
}

/** Resolves to whether its project was opened. */
export async function openLink(link: Link): Promise<boolean> {
  const origin = originOf(link);
  showLinkOutcome({ kind: 'opening' });
  const linked = await readLink(link, location.href).catch(toRefusal);
  // The visitor has gone on to something else meanwhile.
  if (origin !== originInAddress()) return false;
  if ('reason' in linked) {
    showLinkOutcome({ kind: 'refused', ...linked });
    return false;
  }
  const { isEditedCopy } = await openSeparately(linked.project, { origin });
  showLinkOutcome({ kind: 'opened', ...linked, origin, isEditedCopy });
  return true;
}

export async function startOver(opened: OpenedLink): Promise<void> {
  await openSeparately(opened.project, { origin: opened.origin, startOver: true });
  showLinkOutcome({ ...opened, isEditedCopy: false });
}

/** So that a reload does not bring the link back. */
export function forgetLink(): void {
  if (findLink(location) || hasTeachingRoute()) clearAddress();
  showLinkOutcome(undefined);
}

function clearAddress(): void {
  history.replaceState(history.state, '', withoutTeachingRoute(withoutLink(location.href)));
}

/** A link pasted into the address bar of an open tab, or the Back button, changes only the fragment. */
function followFragment({ oldURL }: HashChangeEvent): void {
  const link = findLink(location);
  const previous = findLink(new URL(oldURL));
  const { origin } = useProject.getState();
  if (link && originOf(link) !== origin) openLink(link);
  else if (link === undefined && previous && originOf(previous) === origin) goBack();
  else showLinkOutcome(undefined);
}

/** To the project that was open at this point in the tab's history. */
async function goBack(): Promise<void> {
  const id = projectOfTab();
  if (id === undefined || id === currentProjectId() || !(await openProjectWithId(id))) await leaveProject();
}

function originInAddress(): string | undefined {
  const link = findLink(location);
  return link && originOf(link);
}

function originOf({ form, value }: Link): string {
  return `link:${form}=${value}`;
}
