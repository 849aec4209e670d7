import { ChevronDown, Copy, Download, FolderUp, History, LibraryBig, Link, Plus, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Command } from '../commands/command';
import { COMMANDS } from '../commands/commands';
import { describeShortcut } from '../commands/shortcuts';
import { useProject } from '../files/project-store';
import { IconButton } from '../widgets/Button';
import { Menu } from '../widgets/Menu';

const ENTRIES = [
  { label: 'All projects', icon: LibraryBig, command: 'projects' },
  { label: 'New project', icon: Plus, command: 'newProject' },
  { label: 'Open files or a zip', icon: Upload, command: 'openFiles' },
  { label: 'Open a folder', icon: FolderUp, command: 'openFolder' },
  { label: 'Open a link', icon: Link, command: 'openLink' },
  { label: 'Download as a zip', icon: Download, command: 'downloadProject' },
  { label: 'Duplicate', icon: Copy, command: 'duplicateProject' },
  { label: 'History', icon: History, command: 'history' },
] as const;

export function ProjectMenu(): ReactElement {
  // What is available depends on which project is open.
  useProject(({ generation }) => generation);
  const entries = ENTRIES.map(({ label, icon, command }) => {
    const { shortcut, isAvailable, perform }: Command = COMMANDS[command];
    const hint = shortcut && describeShortcut(shortcut);
    return { label, icon, hint, disabled: isAvailable?.() === false, onSelect: perform };
  });
  return (
    <Menu entries={entries}>
      <IconButton icon={ChevronDown} label="Projects" />
    </Menu>
  );
}
