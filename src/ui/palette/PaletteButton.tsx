import { Command } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../commands/commands';
import { describeShortcut } from '../commands/shortcuts';
import { IconButton } from '../widgets/Button';

export function PaletteButton(): ReactElement {
  const { title, shortcut, perform } = COMMANDS.palette;
  return <IconButton icon={Command} label={title} shortcut={describeShortcut(shortcut)} onPress={perform} />;
}
