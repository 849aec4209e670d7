import type { Shortcut } from './shortcuts';

export interface Command {
  readonly title: string;
  readonly shortcut?: Shortcut;
  /** They work too, but are not shown. */
  readonly otherShortcuts?: readonly Shortcut[];
  /** Keys that the editor listens for itself, while it has the focus. */
  readonly editorShortcut?: Shortcut;
  /** Absent when it always is. */
  readonly isAvailable?: () => boolean;
  readonly perform: () => void;
}
