import { create } from 'zustand';
import { DEFAULT_RUN_SETTINGS, type Project } from '../../project/project';
import { openWithoutStorage } from '../projects/open-project';

export const NO_PROJECT: Project = {
  name: '',
  files: new Map(),
  openFile: undefined,
  runSettings: DEFAULT_RUN_SETTINGS,
};

interface EmbedState {
  /** As it was loaded, before the reader's edits. */
  readonly original: Project;
  /** What the link asks for and does not get. */
  readonly remarks: readonly string[];
  /** Why the link could not be opened. */
  readonly refusal: string | undefined;
  /** The editor has the whole frame until there is a run to show. */
  readonly showsResults: boolean;
}

export const useEmbed = create<EmbedState>(() => ({
  original: NO_PROJECT,
  remarks: [],
  refusal: undefined,
  showsResults: false,
}));

export function loadProject(project: Project, remarks: readonly string[] = []): void {
  openWithoutStorage(project);
  useEmbed.setState({ original: project, remarks, refusal: undefined, showsResults: false });
}
