import { Copy, Download, Ellipsis, FolderClosed, FolderOpen, Trash2, TriangleAlert } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { displayName } from '../../../project/project';
import { formatSize } from '../../../project/project-limits';
import { plural } from '../../../text/wording';
import { useProject } from '../../files/project-store';
import { closeDialog } from '../../layout/layout-store';
import { Button, IconButton } from '../../widgets/Button';
import { Menu } from '../../widgets/Menu';
import { takeLostFocus } from '../../widgets/take-lost-focus';
import { describeTime } from '../describe-time';
import { openProjectWithId, readProjectWithId } from '../open-project';
import { duplicateProject } from '../project-actions';
import { downloadProject } from '../transfer-actions';
import styles from './ProjectsDialog.module.css';
import type { ListedProject } from './project-list';

/** Whether to delete the project. The row takes the focus back from a question that is cancelled. */
type Question = 'open' | 'cancelled';

interface ProjectRowProps {
  readonly project: ListedProject;
  readonly onDelete: () => void;
}

export function ProjectRow({ project, onDelete }: ProjectRowProps): ReactElement {
  const { id, fileCount, size, editedAt } = project;
  const name = displayName(project);
  const isOpen = useProject((state) => state.id === id);
  const [question, setQuestion] = useState<Question>();
  if (question === 'open')
    return <DeleteQuestion name={name} onDelete={onDelete} onCancel={() => setQuestion('cancelled')} />;

  const download = async (): Promise<void> => {
    const whole = await readProjectWithId(id);
    if (whole) await downloadProject(whole);
  };
  const open = async (): Promise<void> => {
    if (!isOpen) await openProjectWithId(id);
    closeDialog();
  };
  const entries = [
    { label: 'Duplicate', icon: Copy, onSelect: () => duplicateProject(id).then(closeDialog) },
    { label: 'Download as a zip', icon: Download, onSelect: download },
    { label: 'Delete', icon: Trash2, onSelect: () => setQuestion('open') },
  ];
  const Icon = isOpen ? FolderOpen : FolderClosed;
  const when = editedAt === undefined ? 'Not saved' : describeTime(editedAt);
  return (
    <li className={styles.row} data-open={isOpen}>
      <button
        type="button"
        className={styles.project}
        aria-current={isOpen}
        ref={question && takeLostFocus}
        onClick={open}
      >
        <Icon size={16} aria-hidden />
        <span className={styles.name}>{name}</span>
        <span className={styles.facts}>
          {when} · {fileCount} file{plural(fileCount)} · {formatSize(size)}
        </span>
      </button>
      <Menu entries={entries}>
        <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
      </Menu>
    </li>
  );
}

export function UnreadableRow({ onDelete }: { readonly onDelete: () => void }): ReactElement {
  const [question, setQuestion] = useState<Question>();
  if (question === 'open')
    return <DeleteQuestion name="this project" onDelete={onDelete} onCancel={() => setQuestion('cancelled')} />;
  return (
    <li className={styles.row}>
      <div className={styles.project}>
        <TriangleAlert size={16} aria-hidden />
        <span className={styles.name}>A project that cannot be read</span>
        <span className={styles.facts}>It is damaged, or from a newer Robopad. Reloading the page may help.</span>
      </div>
      <IconButton
        icon={Trash2}
        label="Delete the project that cannot be read"
        autoFocus={question === 'cancelled'}
        onPress={() => setQuestion('open')}
      />
    </li>
  );
}

interface DeleteQuestionProps {
  readonly name: string;
  readonly onDelete: () => void;
  readonly onCancel: () => void;
}

function DeleteQuestion({ name, onDelete, onCancel }: DeleteQuestionProps): ReactElement {
  return (
    <li className={styles.question}>
      <span role="alert">Delete {name} and its history? This cannot be undone.</span>
      <Button autoFocus onPress={onCancel}>
        Cancel
      </Button>
      <Button icon={Trash2} onPress={onDelete}>
        Delete
      </Button>
    </li>
  );
}
