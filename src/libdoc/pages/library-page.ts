import { linkTo, typeAnchor } from '../markup/anchors';
import type { LibraryDoc } from '../model';
import { type KeywordView, type Row, type TypeView, viewLibrary } from '../reading/view';
import { LABELS, type Labels } from './labels';
import { navigationItem, type PageOptions, page, tagButtons } from './page';
import { type Html, html, joined } from './template';

/** Private keywords are left out, as they are of no use to the reader. */
export function libraryPage(library: LibraryDoc, options: PageOptions): string {
  const labels = LABELS[options.language ?? 'en'];
  const view = viewLibrary({ ...library, keywords: library.keywords.filter((keyword) => !keyword.private) });
  const sections = [
    { id: 'Introduction', title: labels.introduction, parts: [html`<div class="text">${view}</div>`] },
    { id: 'Importing', title: labels.importing, parts: view.inits.map((init) => keywordBody(init, labels)) },
    {
      id: 'Keywords',
      title: labels.keywords,
      parts: view.keywords.map((keyword, index) => keywordEntry(keyword, `${index}`, labels)),
      links: view.keywords.map(({ name }, index) => navigationItem(name, name, `${index}`)),
    },
    { id: 'Data types', title: labels.types, parts: view.types.map((type) => typeEntry(type, labels)) },
  ].filter(({ parts }) => parts.length > 0);
  const facts = [
    ...(view.version ? [`${labels.version} ${view.version}`] : []),
    ...(view.type === 'LIBRARY' ? [`${labels.scope} ${view.scope}`] : []),
  ];
  const navigation = html`${sections.map(({ id, title, links }) => [navigationItem(id, title), links])}`;
  const main = html`${sections.map(({ id, title, parts }) => html`<section id="${id}"><h2>${title}</h2>\n${parts}</section>\n`)}`;
  return page({ title: view.name, facts, navigation, main }, options);
}

function keywordEntry(keyword: KeywordView, entry: string, labels: Labels): Html {
  const { name, deprecated, tags } = keyword;
  return html`<article id="${name}" data-entry="${entry}">
<h3><a href="${linkTo(name)}">${name}</a>${deprecated && html` <mark>${labels.deprecated}</mark>`}${tagButtons(tags)}</h3>
${keywordBody(keyword, labels)}</article>\n`;
}

function keywordBody({ lead, args, returns, raises, passages }: KeywordView, labels: Labels): Html {
  return html`<div class="text">${{ html: lead }}</div>
${rowList(labels.arguments, args, labels)}${rowList(labels.returns, returns ? [returns] : [], labels)}${rowList(labels.raises, raises, labels)}
<div class="text">${passages}</div>`;
}

function rowList(title: string, rows: readonly Row[], labels: Labels): Html | undefined {
  const items = rows.map((row) => {
    const type = row.type.map(({ text, typedoc }) =>
      typedoc === undefined ? text : html`<a href="${linkTo(typeAnchor(typedoc))}">${text}</a>`,
    );
    const declaration = [
      html`<b>${row.name}</b>`,
      row.name && type.length > 0 && ': ',
      type,
      row.default !== undefined && ` = ${row.default}`,
    ];
    const note = row.restriction && html` <small>${labels[row.restriction]}</small>`;
    return html`<dt><code>${declaration}</code>${note}</dt><dd class="text">${row}</dd>\n`;
  });
  return rows.length === 0 ? undefined : html`<h4>${title}</h4>\n<dl class="rows">${items}</dl>\n`;
}

function typeEntry(type: TypeView, labels: Labels): Html {
  const { name, kind, accepts, usages, members = [], items = [] } = type;
  const lists = [
    [labels.members, members.map((member) => html`<code>${member.name}</code>`)],
    [
      labels.items,
      items.map(
        ({ key, type, required }) => html`<code>${key}: ${type}</code>${required === false && ` (${labels.optional})`}`,
      ),
    ],
    [labels.accepts, accepts],
    [labels.usages, usages.map((usage) => html`<a href="${linkTo(usage)}">${usage}</a>`)],
  ] as const;
  return html`<article id="${typeAnchor(name)}" data-entry>
<h3>${name} <small>${kind}</small></h3>
<div class="text">${type}</div>
${lists.map(([title, entries]) => entries.length > 0 && html`<h4>${title}</h4><p>${joined(entries, ', ')}</p>\n`)}</article>\n`;
}
