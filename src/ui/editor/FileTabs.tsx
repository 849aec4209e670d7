import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef } from 'react';
import { baseName } from '../../text/paths';
import { FileIcon } from '../files/FileIcon';
import { openFile } from '../files/project-store';
import styles from './FileTabs.module.css';
import { closeTab, useOpenTabs } from './open-tabs';

/** Not the shared `Tabs`, which mounts a panel for each tab: these all share one editor. */
export function FileTabs({ openPath }: { readonly openPath: string }): ReactElement {
  const paths = useOpenTabs((state) => state.paths);
  const openTab = useRef<HTMLDivElement>(null);
  const followsKeys = useRef(false);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `openTab` is another element for each path.
  useEffect(() => {
    openTab.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (followsKeys.current) openTab.current?.focus();
    followsKeys.current = false;
  }, [openPath]);

  function onKeyDown(event: KeyboardEvent): void {
    const index = paths.indexOf(openPath);
    const steps: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const step = steps[event.key];
    const target = step === undefined ? openPath : paths.at(step % paths.length);
    if (event.key !== 'Delete' && target === openPath) return;
    event.preventDefault();
    followsKeys.current = true;
    if (event.key === 'Delete') closeTab(openPath);
    else openFile(target);
  }

  return (
    <div className={styles.bar} role="tablist" aria-label="Open files">
      {paths.map((path) => (
        <div
          key={path}
          ref={path === openPath ? openTab : undefined}
          className={styles.tab}
          role="tab"
          aria-selected={path === openPath}
          tabIndex={path === openPath ? 0 : -1}
          onClick={() => openFile(path)}
          onAuxClick={({ button }) => button === MIDDLE_BUTTON && closeTab(path)}
          onKeyDown={onKeyDown}
        >
          <FileIcon path={path} />
          {titleOf(path, paths)}
          <CloseMark path={path} />
        </div>
      ))}
    </div>
  );
}

const MIDDLE_BUTTON = 1;

function titleOf(path: string, paths: readonly string[]): string {
  const name = baseName(path);
  return paths.some((other) => other !== path && baseName(other) === name) ? path : name;
}

/** For the pointer only, because a tab may not hold a button. The keyboard has Delete. */
function CloseMark({ path }: { readonly path: string }): ReactElement {
  return (
    <span
      className={styles.close}
      title="Close"
      aria-hidden
      onClick={(event) => {
        event.stopPropagation();
        closeTab(path);
      }}
    >
      <X size={12} />
    </span>
  );
}
