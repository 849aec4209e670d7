import { create } from 'zustand';
import type { Project } from '../../project/project';
import { WELCOME_PROJECT } from '../../project/welcome';

export interface ProjectIdentity {
  /** The same in every tab and on every visit. */
  readonly id: string;
  /** The link, example or lesson that the project started from. */
  readonly origin: string | undefined;
}

interface ProjectState extends ProjectIdentity {
  readonly project: Project;
  /** Grows when another project takes this one's place, so that what belongs to the old one can be dropped. */
  readonly generation: number;
}

/** Fixed, so that two tabs of a first visit edit the same project. */
export const WELCOME_ID = 'welcome';

export const useProject = create<ProjectState>(() => ({
  project: WELCOME_PROJECT,
  id: WELCOME_ID,
  origin: undefined,
  generation: 0,
}));

export function currentProjectId(): string {
  return useProject.getState().id;
}

export function currentProject(): Project {
  return useProject.getState().project;
}

export function changeProject(change: (project: Project) => Project): void {
  useProject.setState(({ project }) => ({ project: change(project) }));
}

export function replaceProject(project: Project, identity: ProjectIdentity): void {
  useProject.setState(({ generation }) => ({ project, ...identity, generation: generation + 1 }));
}

export function openFile(path: string | undefined): void {
  if (currentProject().openFile !== path) changeProject((project) => ({ ...project, openFile: path }));
}
