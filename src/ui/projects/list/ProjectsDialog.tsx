import { Plus, Search, Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { displayName } from '../../../project/project';
import { closeDialog } from '../../layout/layout-store';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { Notice } from '../../widgets/Notice';
import { TextField } from '../../widgets/TextField';
import { createProject, deleteProject } from '../project-actions';
import { chooseFiles } from '../transfer-actions';
import { useLoaded } from '../use-loaded';
import { ProjectRow, UnreadableRow } from './ProjectRow';
import styles from './ProjectsDialog.module.css';
import { type ListedProject, listProjects } from './project-list';

/** A list longer than this gets a search box. */
const SHORT_LIST_LENGTH = 8;

export function ProjectsDialog(): ReactElement {
  const [list, listAgain] = useLoaded(listProjects);
  const [query, setQuery] = useState('');
  const [hasFailed, setHasFailed] = useState(false);
  const { projects = [], unreadableIds = [] } = list.state === 'ready' ? list.value : {};
  const found = projects.filter((project) => displayName(project).toLowerCase().includes(query.trim().toLowerCase()));
  const lessons = found.filter(({ isLesson }) => isLesson);

  async function remove(id: string): Promise<void> {
    setHasFailed(false);
    await deleteProject(id).catch(() => setHasFailed(true));
    listAgain();
  }

  const closeAnd = (act: () => void) => (): void => {
    closeDialog();
    act();
  };
  const row = (project: ListedProject): ReactElement => (
    <ProjectRow key={project.id} project={project} onDelete={() => remove(project.id)} />
  );
  const footer = (
    <>
      <Button icon={Upload} onPress={closeAnd(chooseFiles)}>
        Open a zip
      </Button>
      <Button variant="primary" icon={Plus} onPress={closeAnd(createProject)}>
        New project
      </Button>
    </>
  );
  return (
    <Dialog title="Projects" size="wide" footer={footer} onClose={closeDialog}>
      {hasFailed && <Notice tone="error">The browser's storage did not let the project be deleted.</Notice>}
      {(projects.length > SHORT_LIST_LENGTH || query !== '') && (
        <TextField
          label="Find a project"
          hideLabel
          placeholder="Find a project"
          icon={Search}
          value={query}
          onChange={setQuery}
        />
      )}
      {list.state === 'ready' && found.length === 0 && (
        <p className={styles.empty}>
          {query === '' ? 'No projects yet. Whatever you edit shows up here.' : 'No project matches.'}
        </p>
      )}
      <ul className={styles.list} aria-label="Projects">
        {found.filter(({ isLesson }) => !isLesson).map(row)}
        {unreadableIds.map((id) => (
          <UnreadableRow key={id} onDelete={() => remove(id)} />
        ))}
      </ul>
      {lessons.length > 0 && (
        <details className={styles.lessons} open={query !== ''}>
          <summary>Lessons ({lessons.length})</summary>
          <ul className={styles.list}>{lessons.map(row)}</ul>
        </details>
      )}
      <p className={styles.note}>Projects are saved in this browser only. Download a zip to keep one anywhere else.</p>
    </Dialog>
  );
}
