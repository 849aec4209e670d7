import { create } from 'zustand';
import type { Command } from '../commands/command';
import { useProject } from '../files/project-store';
import { whenLoaded } from '../widgets/when-loaded';

/** It is never stored, and ends with its project: code that came from elsewhere runs only when the user says so. */
export const useLive = create<{ readonly isOn: boolean }>(() => ({ isOn: false }));

useProject.subscribe(({ generation }, previous) => {
  if (generation !== previous.generation) useLive.setState({ isOn: false });
});

const withLiveMode = whenLoaded(() => import('./live-mode'));

export const TOGGLE_LIVE: Command = {
  title: 'Live mode: run the file as you type',
  shortcut: { mod: true, alt: true, code: 'KeyL' },
  perform(): void {
    useLive.setState(({ isOn }) => ({ isOn: !isOn }));
    withLiveMode(({ runLive }) => runLive());
  },
};
