import { create } from 'zustand';
import type { Project } from '../../project/project';
import { currentProject, openFile, useProject } from '../files/project-store';

/** A project of up to this many files starts with all of them in tabs. */
const MAX_INITIAL_TABS = 5;

export const useOpenTabs = create<{ readonly paths: readonly string[] }>(() => ({
  paths: initialTabs(currentProject()),
}));

useProject.subscribe(({ project, generation }, previous) => {
  const { paths } = useOpenTabs.getState();
  const next = generation === previous.generation ? tabsInStepWith(project, paths) : initialTabs(project);
  if (next.length !== paths.length || next.some((path, index) => path !== paths[index])) {
    useOpenTabs.setState({ paths: next });
  }
});

function initialTabs(project: Project): string[] {
  return tabsInStepWith(project, project.files.size <= MAX_INITIAL_TABS ? [...project.files.keys()] : []);
}

/** Only files have tabs, and the open file always has one. */
function tabsInStepWith({ files, openFile: open }: Project, paths: readonly string[]): string[] {
  return [...new Set(open === undefined ? paths : [...paths, open])].filter((path) => files.has(path));
}

export function closeTab(path: string): void {
  const { paths } = useOpenTabs.getState();
  const index = paths.indexOf(path);
  if (currentProject().openFile === path) openFile(paths[index + 1] ?? paths[index - 1]);
  useOpenTabs.setState({ paths: paths.filter((other) => other !== path) });
}

export function renameTab(from: string, to: string): void {
  useOpenTabs.setState(({ paths }) => ({ paths: paths.map((path) => (path === from ? to : path)) }));
}
