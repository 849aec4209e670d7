import { Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../widgets/Button';
import { setPresenterMode, usePresenter } from './presenter-mode';

/** The way out of presenter mode. */
export function PresenterButton(): ReactElement | undefined {
  const isOn = usePresenter((presenter) => presenter.isOn);
  if (!isOn) return undefined;
  return (
    <IconButton icon={Presentation} label="Leave presenter mode" aria-pressed onPress={() => setPresenterMode(false)} />
  );
}
