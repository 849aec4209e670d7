import { starterText } from '../../project/file-content';
import { DEFAULT_RUN_SETTINGS, displayName } from '../../project/project';
import { currentProjectId } from '../files/project-store';
import { showPane } from '../layout/layout-store';
import { listProjects } from './list/project-list';
import { leaveProject, openSeparately, readProjectWithId } from './open-project';
import { deleteSaved, saveAll } from './saving/saving';

const FIRST_FILE = 'tests.robot';

export async function createProject(): Promise<void> {
  const files = new Map([[FIRST_FILE, starterText(FIRST_FILE)]]);
  const name = await freeName('New project');
  await openSeparately({ name, files, openFile: FIRST_FILE, runSettings: DEFAULT_RUN_SETTINGS }, { mustList: true });
  showPane('editor');
}

export async function duplicateProject(id: string): Promise<void> {
  const project = await readProjectWithId(id);
  if (project === undefined) return;
  await openSeparately({ ...project, name: await freeName(`${displayName(project)} copy`) }, { mustList: true });
}

/** Rejects when the storage does. */
export async function deleteProject(id: string): Promise<void> {
  await deleteSaved(id);
  if (id === currentProjectId()) await leaveProject();
  // There may now be room for what could not be saved.
  await saveAll();
}

/** `wanted`, with a number if a project has that name already. */
export async function freeName(wanted: string): Promise<string> {
  const taken = new Set((await listProjects()).projects.map(({ name }) => name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  return name;
}
