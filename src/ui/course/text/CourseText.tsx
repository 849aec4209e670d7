import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Files } from '../../../project/course/course';
import { renderText } from '../../../project/course/render-text';
import { sanitize } from '../../details/sanitize';
import styles from './CourseText.module.css';
import { colourRobotCode } from './colour-code';

interface CourseTextProps {
  /** Markdown. */
  readonly text: string;
  /** Where its pictures are. */
  readonly files?: Files;
  readonly folder?: string;
}

export function CourseText({ text, files, folder }: CourseTextProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { html, languages } = renderText(text, files, folder);
    const fragment = sanitize(html, { localImages: false });
    for (const [index, block] of [...fragment.querySelectorAll('pre')].entries()) {
      // It may scroll sideways, which the keyboard has to reach.
      block.tabIndex = 0;
      if (/^robot(framework)?$/i.test(languages[index] ?? ''))
        block.replaceChildren(colourRobotCode(block.textContent));
    }
    ref.current?.replaceChildren(fragment);
  }, [text, files, folder]);
  return <div ref={ref} className={styles.text} />;
}
