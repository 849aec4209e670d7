import { type ReactElement, useMemo } from 'react';
import type { SourceLocation } from '../log/model/structure';
import { useResultHost } from '../outputs/result-host';
import { LinkButton } from '../widgets/LinkButton';
import { Section } from './DetailsFrame';
import styles from './DetailsPane.module.css';

interface SourceLineProps {
  readonly location: SourceLocation | undefined;
  readonly title?: string;
}

/** Where a row is written, with the line itself when the page has the file. */
export function SourceLine({ location, title = 'Source' }: SourceLineProps): ReactElement | undefined {
  const { readSource, revealSource } = useResultHost();
  const file = location && readSource?.(location.source);
  const line = location?.line;
  const code = useMemo(() => (line ? file?.split(/\r\n|\r|\n/, line)[line - 1]?.trim() : undefined), [file, line]);
  if (!location) return undefined;
  const suffix = line ? `:${line}` : '';
  return (
    <Section title={title}>
      <div className={styles.source}>
        {file === undefined ? (
          <span>{location.source + suffix}</span>
        ) : (
          <LinkButton onPress={() => revealSource?.(location.source, line, { focus: true })}>
            {location.source.split(/[/\\]/).at(-1) + suffix}
          </LinkButton>
        )}
        {code && <code>{code}</code>}
      </div>
    </Section>
  );
}
