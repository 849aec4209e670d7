/** IndexedDB may drop the last write of a page that closes, so unsaved edits go to localStorage, which writes at once. */
import { randomId } from '../../../project/storage/ids';
import type { ProjectSaver } from '../../../project/storage/project-saver';
import { readUnsavedEdits, type UnsavedEdits } from '../../../project/storage/unsaved-edits';
import { showToast } from '../../widgets/toast-store';
import { keysStartingWith, readItem, writeItem } from '../web-storage';

const PREFIX = 'robopad.unsaved.';
const NEWER = 'A newer Robopad has left edits that this one cannot read. They are kept: update Robopad to get them.';

export class RescuedEdits {
  /** Each page writes under keys of its own. */
  private readonly pageId = randomId();
  /** By project: the keys that can go once it has been saved. */
  private readonly held = new Map<string, readonly string[]>();

  /** What earlier pages left behind. It stays stored until `release`. */
  collect(): UnsavedEdits[] {
    return keysStartingWith('localStorage', PREFIX).flatMap((key) => {
      const edits = readUnsavedEdits(readItem('localStorage', key) ?? '');
      if (edits === 'newer') showToast({ tone: 'error', message: NEWER });
      if (edits === 'newer' || edits === undefined) return [];
      this.held.set(edits.id, [...(this.held.get(edits.id) ?? []), key]);
      return [edits];
    });
  }

  /** Returns whether the edits are now safe. */
  rescue(saver: ProjectSaver): boolean {
    const key = `${PREFIX}${saver.id}.${this.pageId}`;
    const text = saver.writeUnsaved();
    if (text === undefined || !writeItem('localStorage', key, text)) return false;
    for (const older of this.held.get(saver.id) ?? []) if (older !== key) writeItem('localStorage', older, undefined);
    this.held.set(saver.id, [key]);
    return true;
  }

  release(projectId: string): void {
    for (const key of this.held.get(projectId) ?? []) writeItem('localStorage', key, undefined);
    this.held.delete(projectId);
  }
}
