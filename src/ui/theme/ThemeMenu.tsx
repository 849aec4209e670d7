import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePreferences } from '../layout/preferences';
import { IconButton } from '../widgets/Button';
import { Menu } from '../widgets/Menu';
import { setTheme, useIsDark } from './theme';

const THEMES = [
  { theme: 'system', label: 'System', icon: Monitor },
  { theme: 'light', label: 'Light', icon: Sun },
  { theme: 'dark', label: 'Dark', icon: Moon },
] as const;

export function ThemeMenu(): ReactElement {
  const chosen = usePreferences((preferences) => preferences.theme);
  const entries = THEMES.map(({ theme, ...entry }) => ({
    ...entry,
    checked: theme === chosen,
    onSelect: () => setTheme(theme),
  }));
  return (
    <Menu entries={entries}>
      <IconButton icon={useIsDark() ? Moon : Sun} label="Theme" />
    </Menu>
  );
}
