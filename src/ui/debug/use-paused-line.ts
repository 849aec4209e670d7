import { useEffect } from 'react';
import { toRunPath } from '../../project/project';
import { useActiveEditor } from '../editor/active-editor';
import { useProject } from '../files/project-store';
import styles from './DebugGutter.module.css';
import { currentLineOf } from './debug-actions';
import { pausedFrame, useDebug } from './debug-store';

/** Highlights the line that the selected frame is at, and keeps it in sight. */
export function usePausedLine(): void {
  const view = useActiveEditor(({ active }) => active?.view);
  const openFile = useProject(({ project }) => project.openFile);
  const frame = useDebug(pausedFrame);
  const isFailure = useDebug(({ pause }) => pause?.reason === 'failure');
  useEffect(() => {
    const line = frame && frame.source === toRunPath(openFile ?? '') ? currentLineOf(frame) : undefined;
    if (!view || line === undefined) return;
    const tone = isFailure ? styles.failed : '';
    const marks = view.createDecorationsCollection([
      {
        range: { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn: 1 },
        options: {
          isWholeLine: true,
          zIndex: 1,
          className: `${styles.paused} ${tone} line-paused`,
          marginClassName: `${styles.paused} ${tone}`,
          glyphMarginClassName: `${styles.arrow} ${isFailure ? styles.failedArrow : ''}`,
        },
      },
    ]);
    // The variables and the keyword console take their room from the editor after the line has been scrolled to.
    let { height } = view.getLayoutInfo();
    const resizes = view.onDidLayoutChange((layout) => {
      if (layout.height < height) view.revealLineInCenterIfOutsideViewport(marks.getRange(0)?.startLineNumber ?? line);
      height = layout.height;
    });
    return () => {
      resizes.dispose();
      marks.clear();
    };
  }, [view, openFile, frame, isFailure]);
}
