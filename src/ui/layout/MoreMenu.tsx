import { CloudCheck, CloudDownload, EllipsisVertical, Monitor, Moon, Presentation, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { COMMANDS } from '../commands/commands';
import { useOffline } from '../offline/offline-store';
import { usePresenter } from '../presenter/presenter-mode';
import { setTheme } from '../theme/theme';
import { IconButton } from '../widgets/Button';
import { Menu } from '../widgets/Menu';
import { usePreferences } from './preferences';

const THEMES = [
  { theme: 'system', label: 'System', icon: Monitor },
  { theme: 'light', label: 'Light', icon: Sun },
  { theme: 'dark', label: 'Dark', icon: Moon },
] as const;

/** What concerns the page rather than the project. */
export function MoreMenu(): ReactElement {
  const isKept = useOffline(({ site }) => site === 'kept');
  const isPresenting = usePresenter(({ isOn }) => isOn);
  const chosenTheme = usePreferences(({ theme }) => theme);
  const entries = [
    {
      label: 'Work offline',
      icon: isKept ? CloudCheck : CloudDownload,
      hint: isKept ? 'Ready' : undefined,
      onSelect: COMMANDS.offline.perform,
    },
    {
      label: isPresenting ? 'Leave presenter mode' : 'Presenter mode',
      icon: Presentation,
      onSelect: COMMANDS.presenterMode.perform,
    },
  ];
  const themes = THEMES.map(({ theme, ...entry }) => ({
    ...entry,
    checked: theme === chosenTheme,
    onSelect: () => setTheme(theme),
  }));
  return (
    <Menu entries={entries} choice={{ title: 'Theme', entries: themes }}>
      <IconButton icon={EllipsisVertical} label="More" />
    </Menu>
  );
}
