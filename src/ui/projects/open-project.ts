import type { Project } from '../../project/project';
import { idForOrigin, randomId } from '../../project/storage/ids';
import { WELCOME_PROJECT } from '../../project/welcome';
import { openAndKeepSaved } from '../files/autosave';
import { changeProject, replaceProject, WELCOME_ID } from '../files/project-store';
import { stopStoring } from './web-storage';

export interface OpenOptions {
  /** Names the link, example or lesson. Opening the same origin again returns to the edited copy, if there is one. */
  readonly origin?: string;
  /** Puts the edited copy back to `project`. Its edits stay in its history. */
  readonly startOver?: boolean;
}

/** Opens a project beside the visitor's own. It joins their list at its first edit. */
export async function openSeparately(
  project: Project,
  { origin, startOver = false }: OpenOptions = {},
): Promise<{ readonly isEditedCopy: boolean }> {
  const id = origin === undefined ? randomId() : await idForOrigin(origin);
  const wasSaved = openAndKeepSaved({ area: 'sessionStorage', key: `robopad.${id}` }, project, { id, origin });
  if (startOver) changeProject(() => project);
  return { isEditedCopy: wasSaved && !startOver };
}

/** Opens this tab's project, or else the latest one, or else the welcome project. */
export async function openLastProject(): Promise<void> {
  const slot = { area: 'localStorage', key: 'robopad.project' } as const;
  openAndKeepSaved(slot, WELCOME_PROJECT, { id: WELCOME_ID, origin: undefined });
}

/** Goes back to the latest project other than the open one. */
export function leaveProject(): Promise<void> {
  return openLastProject();
}

/** From now on this page neither reads nor writes the visitor's projects. */
export function openWithoutStorage(project: Project): void {
  stopStoring();
  replaceProject(project, { id: randomId(), origin: undefined });
}
