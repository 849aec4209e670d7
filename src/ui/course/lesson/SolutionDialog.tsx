import type { ReactElement } from 'react';
import { type Lesson, solvedFiles } from '../../../project/course/course';
import { textOf } from '../../../project/file-text';
import { DiffView } from '../../details/DiffView';
import { useProject } from '../../files/project-store';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import styles from './LessonPane.module.css';
import { hideSolution, takeSolution } from './lesson-actions';

export function SolutionDialog({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const own = useProject(({ project }) => project.files);
  const differences = [...solvedFiles(lesson)]
    .map(([path, content]) => ({
      path,
      first: textOf(own.get(path) ?? '').trimEnd(),
      second: textOf(content).trimEnd(),
    }))
    .filter(({ first, second }) => first !== second);
  const footer = (
    <>
      <Button onPress={takeSolution} isDisabled={differences.length === 0}>
        Use the solution
      </Button>
      <Button variant="primary" onPress={hideSolution} autoFocus>
        Keep my files
      </Button>
    </>
  );
  return (
    <Dialog title="The solution" size="wide" onClose={hideSolution} footer={footer}>
      <p>
        {differences.length === 0
          ? 'Your files are the same as the solution.'
          : 'This is how one solution differs from your files. Others may pass as well.'}
      </p>
      {differences.map(({ path, first, second }) => (
        <section key={path} className={styles.difference} aria-label={path}>
          <h3>{path}</h3>
          <DiffView first={first} second={second} names={['yours', 'solution']} />
        </section>
      ))}
    </Dialog>
  );
}
