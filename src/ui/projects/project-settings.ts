/** Settings of one project in one browser. They are no part of the project, so no link, zip or version holds them. */
import { currentProjectId } from '../files/project-store';
import { keysStartingWith, readItem, writeItem } from './web-storage';

/** What the storage did not take lasts for this visit. */
const unstored = new Map<string, string | undefined>();

function keyOf(projectId: string, name: string): string {
  return `robopad.setting.${projectId}.${name}`;
}

export function readProjectSetting(name: string): string | undefined {
  const key = keyOf(currentProjectId(), name);
  return unstored.has(key) ? unstored.get(key) : readItem('localStorage', key);
}

/** `undefined` removes the setting. Returns whether the change will outlast this visit. */
export function writeProjectSetting(name: string, text: string | undefined): boolean {
  const key = keyOf(currentProjectId(), name);
  const isStored = writeItem('localStorage', key, text);
  if (isStored) unstored.delete(key);
  else unstored.set(key, text);
  return isStored;
}

export function removeProjectSettings(projectId: string): void {
  for (const key of keysStartingWith('localStorage', keyOf(projectId, ''))) writeItem('localStorage', key, undefined);
}
