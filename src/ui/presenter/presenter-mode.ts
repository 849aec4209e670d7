/** Large text for a projector. It belongs to the tab, so that the presenter's other windows stay as they are. */
import { create } from 'zustand';
import { readItem, writeItem } from '../projects/web-storage';

const KEY = 'robopad.presenter';
const SCALE = 1.5;

export const usePresenter = create<{ readonly isOn: boolean }>(() => ({ isOn: false }));

export function setPresenterMode(isOn: boolean): void {
  document.documentElement.style.setProperty('--scale', isOn ? String(SCALE) : null);
  writeItem('sessionStorage', KEY, isOn ? 'on' : undefined);
  usePresenter.setState({ isOn });
}

export function restorePresenterMode(): void {
  if (readItem('sessionStorage', KEY) === 'on') setPresenterMode(true);
}

/** What `--scale` is to style sheets, for the sizes that code sets. */
export function useScale(): number {
  return usePresenter(({ isOn }) => (isOn ? SCALE : 1));
}
