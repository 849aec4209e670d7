import { ChevronRight, FileText, type LucideIcon } from 'lucide-react';
import type { OutlineSymbol } from '../../language/protocol';
import { sortPaths } from '../../project/file-paths';
import type { Command } from '../commands/command';
import { COMMANDS } from '../commands/commands';
import { describeShortcut } from '../commands/shortcuts';
import { focusEditor } from '../editor/active-editor';
import { revealSymbol } from '../editor/outline/open-outline';
import { SYMBOL_ICONS } from '../editor/outline/symbol-icons';
import { TEXT_COMMANDS } from '../editor/text-commands';
import { editFile } from '../files/file-actions';
import { currentProject } from '../files/project-store';

export interface PaletteEntry {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
  readonly remark?: string;
  readonly isDisabled?: boolean;
  readonly perform: () => void;
}

/** Those that cannot be used just now come last. */
export function commandEntries(): PaletteEntry[] {
  const entries = Object.entries<Command>({ ...COMMANDS, ...TEXT_COMMANDS })
    .filter(([, command]) => command !== COMMANDS.palette)
    .map(([id, { title, editorShortcut, shortcut = editorShortcut, isAvailable, perform }]) => ({
      id,
      title,
      icon: ChevronRight,
      shortcut: shortcut && describeShortcut(shortcut),
      isDisabled: isAvailable?.() === false,
      perform,
    }));
  return entries.sort((first, second) => Number(first.isDisabled) - Number(second.isDisabled));
}

export function fileEntries(): PaletteEntry[] {
  return sortPaths([...currentProject().files.keys()]).map((path) => ({
    id: `/${path}`,
    title: path,
    icon: FileText,
    remark: 'file',
    perform(): void {
      editFile(path);
      focusEditor();
    },
  }));
}

export function symbolEntries(sections: readonly OutlineSymbol[]): PaletteEntry[] {
  return sections
    .flatMap(({ children }) => children)
    .map((symbol, index) => ({
      id: `@${index}`,
      title: symbol.name,
      icon: SYMBOL_ICONS[symbol.kind],
      remark: `line ${symbol.nameRange.start.line}`,
      perform: () => revealSymbol(symbol, true),
    }));
}
