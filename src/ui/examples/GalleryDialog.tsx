import { ArrowRight, GraduationCap, PencilLine, Presentation, Search, SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { EXAMPLES, type Example } from '../../project/examples/examples';
import { type Found, searchExamples } from '../../project/examples/search';
import { plural } from '../../text/wording';
import type { Command } from '../commands/command';
import { COURSE_COMMANDS } from '../course/course-commands';
import { BASICS } from '../course/lesson-origin';
import { progressInCourse, useProgress } from '../course/progress-store';
import { closeDialog } from '../layout/layout-store';
import { usePresenter } from '../presenter/presenter-mode';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { EmptyState } from '../widgets/EmptyState';
import { TextField } from '../widgets/TextField';
import styles from './GalleryDialog.module.css';
import { openExample } from './open-example';

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

function choose(example: Example): void {
  closeDialog();
  openExample(example);
}

function closeAnd({ perform }: Command): () => void {
  return () => {
    closeDialog();
    perform();
  };
}

export function GalleryDialog(): ReactElement {
  const [query, setQuery] = useState('');
  const isPresenting = usePresenter((presenter) => presenter.isOn);
  const found = searchExamples(EXAMPLES, query);
  const isSearch = query.trim() !== '';
  const footer = (
    <>
      <Button variant="quiet" icon={PencilLine} onPress={closeAnd(COURSE_COMMANDS.writeCourse)}>
        Write a course
      </Button>
      <Button
        variant="quiet"
        icon={Presentation}
        aria-pressed={isPresenting}
        onPress={closeAnd(COURSE_COMMANDS.presenterMode)}
      >
        Presenter mode
      </Button>
    </>
  );
  const openFirst = (): void => {
    if (isSearch && found[0]) choose(found[0].example);
  };
  return (
    <Dialog title="Examples" size="large" onClose={closeDialog} onSubmit={openFirst} footer={footer}>
      <TextField
        label="Search the examples"
        hideLabel
        icon={Search}
        type="search"
        placeholder="Search for a topic or a keyword"
        autoFocus={matchMedia('(pointer: fine)').matches}
        value={query}
        onChange={setQuery}
      />
      <div className={styles.gallery}>
        {!isSearch && <CourseCard />}
        {!isSearch &&
          GROUPS.map((group) => (
            <Cards key={group} title={group} found={found.filter(({ example }) => example.group === group)} />
          ))}
        {isSearch && found.length > 0 && (
          <Cards title={`${found.length} example${plural(found.length)}`} found={found} />
        )}
        {found.length === 0 && (
          <EmptyState icon={SearchX} title="No example matches">
            Try fewer words, or the name of a keyword or a library.
          </EmptyState>
        )}
      </div>
    </Dialog>
  );
}

function CourseCard(): ReactElement {
  const passed = useProgress((progress) => progressInCourse(progress, BASICS).filter(([, each]) => each.passed).length);
  return (
    <section className={styles.course} aria-label="Course">
      <GraduationCap size={26} aria-hidden />
      <div>
        <h3>Learn Robot Framework</h3>
        {passed === 0
          ? 'Short lessons that check your work, from a first test to a Python library.'
          : `You have passed ${passed} lesson${plural(passed)}.`}
      </div>
      <Button variant="primary" icon={ArrowRight} onPress={closeAnd(COURSE_COMMANDS.learn)}>
        {passed === 0 ? 'Start the course' : 'Continue the course'}
      </Button>
    </section>
  );
}

function Cards({ title, found }: { readonly title: string; readonly found: readonly Found[] }): ReactElement {
  return (
    <section className={styles.group}>
      <h3 aria-live="polite">{title}</h3>
      <ul>
        {found.map(({ example, excerpt }) => (
          <li key={example.id}>
            <button type="button" onClick={() => choose(example)}>
              <strong>{example.title}</strong> <span>{example.summary}</span>
              {excerpt && <code>{excerpt}</code>}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
