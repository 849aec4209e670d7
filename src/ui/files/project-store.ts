import { create } from 'zustand';
import type { Project } from '../../project/project';
import { WELCOME_PROJECT } from '../../project/welcome';

interface ProjectState {
  readonly project: Project;
  /** Grows when another project takes this one's place, so that what belongs to the old one can be dropped. */
  readonly generation: number;
}

export const useProject = create<ProjectState>(() => ({ project: WELCOME_PROJECT, generation: 0 }));

export function currentProject(): Project {
  return useProject.getState().project;
}

export function changeProject(change: (project: Project) => Project): void {
  useProject.setState(({ project }) => ({ project: change(project) }));
}

export function replaceProject(project: Project): void {
  useProject.setState(({ generation }) => ({ project, generation: generation + 1 }));
}

export function openFile(path: string | undefined): void {
  if (currentProject().openFile !== path) changeProject((project) => ({ ...project, openFile: path }));
}
