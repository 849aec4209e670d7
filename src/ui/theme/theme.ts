import { type Preferences, usePreferences } from '../layout/preferences';
import { useMediaQuery } from '../layout/use-media-query';

export type Theme = Preferences['theme'];

export function setTheme(theme: Theme): void {
  usePreferences.setState({ theme });
}

/** Keeps the attribute that tokens.css reads in step with the preference. */
export function applyTheme(): void {
  const apply = ({ theme }: Preferences): void => document.documentElement.setAttribute('data-theme', theme);
  apply(usePreferences.getState());
  usePreferences.subscribe(apply);
}

export function useIsDark(): boolean {
  const theme = usePreferences((preferences) => preferences.theme);
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  return theme === 'system' ? systemIsDark : theme === 'dark';
}
