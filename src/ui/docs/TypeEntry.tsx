import { Fragment, type ReactElement, type ReactNode } from 'react';
import { linkTo, typeAnchor } from '../../libdoc/markup/anchors';
import type { TypeView } from '../../libdoc/reading/view';
import { SafeHtml } from '../details/SafeHtml';
import { Entry } from './Entry';
import styles from './Entry.module.css';

export function TypeEntry({ type }: { readonly type: TypeView }): ReactElement {
  const { name, kind, html, accepts, usages, members = [], items = [] } = type;
  const itemTexts = items.map(({ key, type, required }) => `${key}: ${type}${required === false ? ' (optional)' : ''}`);
  const asCode = (text: string): ReactNode => <code>{text}</code>;
  return (
    <Entry anchor={typeAnchor(name)} title={name} summary={kind}>
      {html && <SafeHtml html={html} />}
      <Listing title="Values" texts={members.map((member) => member.name)} draw={asCode} />
      <Listing title="Items" texts={itemTexts} draw={asCode} />
      <Listing title="Converted from" texts={accepts} draw={(text) => text} />
      <Listing title="Used by" texts={usages} draw={(usage) => <a href={linkTo(usage)}>{usage}</a>} />
    </Entry>
  );
}

interface ListingProps {
  readonly title: string;
  readonly texts: readonly string[];
  readonly draw: (text: string) => ReactNode;
}

function Listing({ title, texts, draw }: ListingProps): ReactElement | null {
  if (texts.length === 0) return null;
  return (
    <div>
      <h4 className={styles.label}>{title}</h4>
      {texts.map((text, index) => (
        <Fragment key={text}>
          {index > 0 && ', '}
          {draw(text)}
        </Fragment>
      ))}
    </div>
  );
}
