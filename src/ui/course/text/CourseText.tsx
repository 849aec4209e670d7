import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Files } from '../../../project/course/course';
import { renderText } from '../../../project/course/render-text';
import { sanitize } from '../../details/sanitize';
import colours from '../../editor/static-code/code-colours.module.css';
import { codePieces } from '../../editor/static-code/code-pieces';
import styles from './CourseText.module.css';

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

function colourRobotCode(code: string): HTMLElement {
  const element = Object.assign(document.createElement('code'), { className: colours.code });
  for (const { kind, text } of codePieces(code)) {
    const span = element.appendChild(Object.assign(document.createElement('span'), { textContent: text }));
    if (kind) span.dataset.kind = kind;
  }
  return element;
}
