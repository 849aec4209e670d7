import type { ReactElement } from 'react';
import { ExamplesButton } from '../examples/ExamplesButton';
import { changeProject, useProject } from '../files/project-store';
import { PaletteButton } from '../palette/PaletteButton';
import { PresenterButton } from '../presenter/PresenterButton';
import { ProjectMenu } from '../projects/ProjectMenu';
import { RunControls } from '../run/RunControls';
import { RunSummary } from '../run/RunSummary';
import { ShareButton } from '../share/ShareButton';
import { MoreMenu } from './MoreMenu';
import styles from './TopBar.module.css';

export function TopBar(): ReactElement {
  return (
    <header className={styles.bar}>
      <h1 className={styles.brand}>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Robopad</span>
      </h1>
      <ProjectName />
      <ProjectMenu />
      <div className={styles.run}>
        <RunControls />
        <div className={styles.summary}>
          <RunSummary />
        </div>
      </div>
      <ExamplesButton />
      <ShareButton />
      <PaletteButton />
      <PresenterButton />
      <MoreMenu />
    </header>
  );
}

function ProjectName(): ReactElement {
  const name = useProject(({ project }) => project.name);
  return (
    <>
      <title>{name.trim() ? `${name} – Robopad` : 'Robopad'}</title>
      <input
        className={styles.name}
        aria-label="Project name"
        placeholder="Untitled project"
        spellCheck={false}
        value={name}
        onChange={({ target }) => changeProject((project) => ({ ...project, name: target.value }))}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    </>
  );
}
