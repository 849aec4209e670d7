import { Fragment, type ReactElement } from 'react';
import type { PageFacts } from '../../language/docs-protocol';
import { linkTo, typeAnchor } from '../../libdoc/markup/anchors';
import type { KeywordView, Row } from '../../libdoc/reading/view';
import { SafeHtml } from '../details/SafeHtml';
import { Badge, Entry } from './Entry';
import styles from './Entry.module.css';
import { Example } from './examples/Example';
import { SourceLink } from './SourceLink';

interface KeywordProps {
  readonly keyword: KeywordView;
  readonly page: PageFacts;
}

export function KeywordEntry({ keyword, page }: KeywordProps): ReactElement {
  const { name, summary, deprecated, tags } = keyword;
  const title = (
    <>
      {name}
      {deprecated && <Badge tone="warning">Deprecated</Badge>}
      {tags.map((tag) => (
        <Badge key={tag}>{tag}</Badge>
      ))}
    </>
  );
  return (
    <Entry anchor={name} title={title} summary={summary || keyword.args.map((row) => row.name).join(', ')}>
      <KeywordDetails keyword={keyword} page={page} />
    </Entry>
  );
}

export function KeywordDetails({ keyword, page }: KeywordProps): ReactElement {
  const { lead, args, returns, raises, passages, source, line } = keyword;
  return (
    <>
      {lead && <SafeHtml html={lead} />}
      <Rows title="Arguments" rows={args} />
      <Rows title="Returns" rows={returns ? [returns] : []} />
      <Rows title="Raises" rows={raises} />
      {passages.map(({ html, example }) =>
        example === undefined ? <SafeHtml key={html} html={html} /> : <Example key={html} code={example} page={page} />,
      )}
      {lead === '' && passages.length === 0 && <p className={styles.faint}>It has no documentation.</p>}
      <SourceLink source={source} line={line} />
    </>
  );
}

function Rows({ title, rows }: { readonly title: string; readonly rows: readonly Row[] }): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <div>
      <h4 className={styles.label}>{title}</h4>
      <dl className={styles.rows}>
        {rows.map((row) => (
          <Fragment key={row.name}>
            <dt>
              <Declaration row={row} />
              {row.restriction && <span className={styles.faint}> {row.restriction}</span>}
            </dt>
            <dd>{row.html && <SafeHtml html={row.html} />}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

function Declaration({ row: { name, type, default: fallback } }: { readonly row: Row }): ReactElement {
  return (
    <code>
      <b>{name}</b>
      {name !== '' && type.length > 0 && ': '}
      {type.map(({ text, typedoc }, index) =>
        typedoc === undefined ? (
          text
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: the pieces of a type repeat, and have no identity but their place.
          <a key={index} href={linkTo(typeAnchor(typedoc))}>
            {text}
          </a>
        ),
      )}
      {fallback !== undefined && ` = ${fallback}`}
    </code>
  );
}
