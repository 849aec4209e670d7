import { create } from 'zustand';
import { useProject } from '../files/project-store';

/** It is never stored, and ends with its project: code that came from elsewhere runs only when the user says so. */
export const useLive = create<{ readonly isOn: boolean }>(() => ({ isOn: false }));

useProject.subscribe(({ generation }, previous) => {
  if (generation !== previous.generation) useLive.setState({ isOn: false });
});
