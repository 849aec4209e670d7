import type { ReactElement } from 'react';
import { fromRunPath } from '../../project/project';
import { revealSource } from '../editor/reveal-source';
import { useProject } from '../files/project-store';
import styles from './Docs.module.css';

/** Nothing, unless the file is in the project. */
export function SourceLink({
  source = '',
  line,
}: {
  readonly source?: string;
  readonly line?: number;
}): ReactElement | null {
  const path = fromRunPath(source);
  const exists = useProject(({ project }) => path !== undefined && project.files.has(path));
  if (!exists) return null;
  return (
    <button type="button" className={styles.source} onClick={() => revealSource(source, line, { focus: true })}>
      {path}
      {line !== undefined && `:${line}`}
    </button>
  );
}
