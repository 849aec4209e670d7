import type { ResultStore, Row } from '../../results/store/result-store';
import { plainText } from '../log/model/labels';
import { formatCount } from '../outputs/format';

/** What one line has assigned and logged. */
export interface LineValues {
  /** The latest texts, oldest first, under the variable that they were assigned to. Messages are under `''`. */
  readonly series: Map<string, { readonly texts: string[]; count: number }>;
  hasWarning: boolean;
}

const KEPT = 20;
/** The end of a line has room for about this much of a series. */
const SHOWN_LENGTH = 24;
const MAX_TEXT_LENGTH = 500;
const ASSIGNMENT = /^([$@&]\{.*?\}(?:\[.*?\])?) = /;

/** By source and line. */
export function lineValues(store: ResultStore): Map<string, Map<number, LineValues>> {
  const files = new Map<string, Map<number, LineValues>>();
  const add = (row: Row, name: string, text: string, isWarning = false): void => {
    const { source, line, type } = store.node(row) ?? {};
    if (!source || !line || type === 'SUITE') return;
    const lines = files.get(source) ?? new Map<number, LineValues>();
    const values = lines.get(line) ?? { series: new Map(), hasWarning: false };
    const series = values.series.get(name) ?? { texts: [], count: 0 };
    files.set(source, lines.set(line, values));
    if (values.series.size < KEPT) values.series.set(name, series);
    values.hasWarning ||= isWarning;
    series.count++;
    if (series.texts.push(text) > KEPT) series.texts.shift();
  };
  for (let row = 0; row < store.size; row++) {
    const node = store.node(row);
    if (node?.type === 'ITERATION' && store.status(row) !== 'NOT RUN') {
      for (const [name, value] of node.assign) add(row, name, value);
    }
    const message = store.message(row);
    if (!message || !['INFO', 'WARN', 'ERROR'].includes(message.level)) continue;
    const text = plainText({ html: message.html, text: message.text.slice(0, MAX_TEXT_LENGTH) });
    const [lead = '', name = ''] = ASSIGNMENT.exec(text) ?? [];
    add(store.parent(row), name, text.slice(lead.length), message.level !== 'INFO');
  }
  return files;
}

/** For the end of the line: `${i} = 0 | 1 | 2`. A variable comes before the messages of the keyword that gave it. */
export function summaryOf({ series }: LineValues): string {
  return describeSeries(series, SHOWN_LENGTH, ' | ')
    .join('  ·  ')
    .replace(/\s*\n\s*/g, ' ↵ ');
}

/** For its tooltip. */
export function detailsOf({ series }: LineValues): string {
  return describeSeries(series, Number.POSITIVE_INFINITY, '\n').join('\n');
}

function describeSeries(series: LineValues['series'], maxLength: number, separator: string): string[] {
  return [...series]
    .sort(([first], [second]) => Number(first === '') - Number(second === ''))
    .map(([name, { texts, count }]) => {
      const isRepeat = count > 1 && count === texts.length && new Set(texts).size === 1;
      const shown = texts.slice(isRepeat ? -1 : 0);
      while (shown.length > 1 && shown.join(separator).length > maxLength) shown.shift();
      const values = [...(count > shown.length && !isRepeat ? ['…'] : []), ...shown].join(separator);
      return `${name && `${name} = `}${values}${count > shown.length ? ` (${formatCount(count)} times)` : ''}`;
    });
}
