import { create } from 'zustand';
import type { Project } from '../../project/project';
import { WELCOME_PROJECT } from '../../project/welcome';

interface ProjectState {
  readonly project: Project;
}

export const useProject = create<ProjectState>(() => ({ project: WELCOME_PROJECT }));

export function currentProject(): Project {
  return useProject.getState().project;
}

export function changeProject(change: (project: Project) => Project): void {
  useProject.setState(({ project }) => ({ project: change(project) }));
}

export function openFile(path: string): void {
  changeProject((project) => ({ ...project, openFile: path }));
}
