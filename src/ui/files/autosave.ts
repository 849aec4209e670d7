import type { Project } from '../../project/project';
import { readSavedProject, writeSavedProject } from '../../project/saved-project';
import { showToast } from '../widgets/toast-store';
import { changeProject, currentProject, type ProjectIdentity, replaceProject, useProject } from './project-store';

/** Where a project is kept. */
export interface Slot {
  /** Named rather than held, because merely reading `window.localStorage` throws where storage is blocked. */
  readonly area: 'localStorage' | 'sessionStorage';
  readonly key: string;
}

const SAVE_DELAY_MILLISECONDS = 250;

/** Opens the project in `slot`, or else `initial`, and saves every change there until another project is opened. */
export function openAndKeepSaved(slot: Slot, initial: Project, identity: ProjectIdentity): boolean {
  const loaded = load(slot);
  replaceProject(loaded ?? initial, identity);
  const { generation } = useProject.getState();
  const isOpen = (): boolean => useProject.getState().generation === generation;
  let saved = currentProject();
  let timer: number | undefined;
  let isFailing = false;

  function saveNow(): void {
    clearTimeout(timer);
    timer = undefined;
    const project = currentProject();
    if (project === saved || !isOpen()) return;
    try {
      window[slot.area].setItem(slot.key, writeSavedProject(project));
      saved = project;
      isFailing = false;
    } catch {
      if (!isFailing) showToast({ tone: 'error', message: CANNOT_SAVE });
      isFailing = true;
    }
  }

  /** Takes up another tab's edits, so that the next save here does not undo them. */
  function follow({ key, newValue }: StorageEvent): void {
    const other = key === slot.key && newValue !== null ? readSavedProject(newValue) : undefined;
    if (other === undefined || currentProject() !== saved || !isOpen()) return;
    const { openFile } = saved;
    saved = openFile !== undefined && other.files.has(openFile) ? { ...other, openFile } : other;
    changeProject(() => saved);
  }

  useProject.subscribe(() => {
    timer ??= window.setTimeout(saveNow, SAVE_DELAY_MILLISECONDS);
  });
  addEventListener('pagehide', saveNow);
  document.addEventListener('visibilitychange', saveNow);
  addEventListener('storage', follow);
  return loaded !== undefined;
}

const CANNOT_SAVE =
  "Your changes are not being saved: this browser's storage is full or blocked. Copy what you need before you leave.";

function load({ area, key }: Slot): Project | undefined {
  try {
    const text = window[area].getItem(key);
    if (text === null) return undefined;
    const project = readSavedProject(text);
    if (project === undefined) {
      const message = `Your saved project cannot be read. Its data is kept in the browser's storage as '${key}.unreadable'.`;
      window[area].setItem(`${key}.unreadable`, text);
      window[area].removeItem(key);
      showToast({ tone: 'error', message });
    }
    return project;
  } catch {
    // Blocked storage is reported when there is first something to save.
    return undefined;
  }
}
