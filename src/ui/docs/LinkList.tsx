import type { LucideIcon } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import styles from './Docs.module.css';
import { type DocsPlace, showDocs } from './docs-store';

export interface ListedLink {
  readonly place: DocsPlace;
  readonly icon?: LucideIcon;
  readonly title: string;
  readonly aside?: string;
  readonly summary: string;
  readonly deprecated?: boolean;
}

export function LinkList({
  label,
  links,
}: {
  readonly label: string;
  readonly links: readonly ListedLink[];
}): ReactElement {
  return (
    <ul className={styles.links} aria-label={label}>
      {links.map(({ place, icon: Icon, title, aside, summary, deprecated }) => (
        <li key={JSON.stringify(place)}>
          <button type="button" className={styles.link} onClick={() => showDocs(place)} onKeyDown={step}>
            {Icon && <Icon size={15} aria-hidden />}
            <span className={styles.name} data-deprecated={deprecated || undefined}>
              {title}
            </span>
            <span className={styles.aside}>{aside}</span>
            <span className={styles.summary}>{summary}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function step(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const links = [...document.querySelectorAll<HTMLElement>(`.${styles.link}`)];
  links[links.indexOf(event.currentTarget) + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
}
