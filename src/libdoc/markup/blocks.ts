import { formatInline } from './inline';

export interface Heading {
  readonly level: number;
  readonly title: string;
}

/** `== Title ==`, on a line without surrounding space. */
export function parseHeading(line: string): Heading | undefined {
  const marker = /^={1,3}(?=\s)/.exec(line)?.[0];
  if (marker === undefined || !line.endsWith(marker)) return undefined;
  const padded = line.slice(marker.length, -marker.length);
  const title = padded.trim();
  return title !== '' && /\s/.test(padded.slice(-1)) ? { level: marker.length, title } : undefined;
}

interface Block {
  starts(trimmed: string): boolean;
  continues(trimmed: string, line: string): boolean;
  format(trimmedLines: readonly string[]): string;
}

const isTableRow = (line: string): boolean => line.startsWith('| ') && line.endsWith(' |');
const isPreformatted = (line: string): boolean => line.startsWith('| ') || line === '|';
const isListItem = (line: string): boolean => line.startsWith('- ');

const SPECIAL_BLOCKS: readonly Block[] = [
  { starts: isTableRow, continues: isTableRow, format: formatTable },
  {
    starts: isPreformatted,
    continues: isPreformatted,
    format: (lines) => ['<pre>', ...lines.map((line) => formatInline(line.slice(2))), '</pre>'].join('\n'),
  },
  { starts: isListItem, continues: (trimmed, line) => isListItem(trimmed) || line.startsWith(' '), format: formatList },
  { starts: (line) => parseHeading(line) !== undefined, continues: () => false, format: formatHeading },
  { starts: (line) => /^-{3,}$/.test(line), continues: () => false, format: () => '<hr>' },
];

const PARAGRAPH: Block = {
  starts: () => true,
  continues: (trimmed) => !SPECIAL_BLOCKS.some((block) => block.starts(trimmed)),
  format: (lines) => `<p>${formatInline(lines.join(' '))}</p>`,
};

/** Groups escaped lines into paragraphs, tables and the like, and gives the HTML of each. */
export function formatBlocks(lines: readonly string[]): string[] {
  const groups: { block: Block; lines: string[] }[] = [];
  let open: (typeof groups)[number] | undefined;
  for (const line of lines) {
    const trimmed = line.trim();
    if (trimmed === '') open = undefined;
    else if (open?.block.continues(trimmed, line)) open.lines.push(trimmed);
    else {
      open = { block: SPECIAL_BLOCKS.find((block) => block.starts(trimmed)) ?? PARAGRAPH, lines: [trimmed] };
      groups.push(open);
    }
  }
  return groups.map((group) => group.block.format(group.lines));
}

function formatHeading([line = '']: readonly string[]): string {
  const { level, title } = parseHeading(line) ?? { level: 1, title: line };
  return `<h${level + 1}>${title}</h${level + 1}>`;
}

function formatList(lines: readonly string[]): string {
  const items: string[] = [];
  for (const line of lines) {
    if (isListItem(line)) items.push(line.slice(2).trim());
    else items[items.length - 1] += ` ${line}`;
  }
  return ['<ul>', ...items.map((item) => `<li>${formatInline(item)}</li>`), '</ul>'].join('\n');
}

function formatTable(lines: readonly string[]): string {
  const rows = lines.map((line) => line.slice(1, -1).split(/ \|(?= )/));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const formatRow = (cells: readonly string[]): string =>
    ['<tr>', ...Array.from({ length: width }, (_, index) => formatCell(cells[index]?.trim() ?? '')), '</tr>'].join(
      '\n',
    );
  return ['<table border="1">', ...rows.map(formatRow), '</table>'].join('\n');
}

function formatCell(cell: string): string {
  return cell.startsWith('=') && cell.endsWith('=')
    ? `<th>${formatInline(cell.slice(1, -1).trim())}</th>`
    : `<td>${formatInline(cell)}</td>`;
}
