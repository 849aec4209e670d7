import type { Command } from '../commands/command';
import { whenLoaded } from '../widgets/when-loaded';
import { useLive } from './live-store';

const withLiveMode = whenLoaded(() => import('./live-mode'));

export const TOGGLE_LIVE: Command = {
  title: 'Live mode: run the file as you type',
  shortcut: { mod: true, alt: true, code: 'KeyL' },
  perform(): void {
    useLive.setState(({ isOn }) => ({ isOn: !isOn }));
    withLiveMode(({ runLive }) => runLive());
  },
};
