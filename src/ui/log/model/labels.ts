import type { LogMessage, ResultNode } from '../../../results/events';
import type { ResultStore, Row } from '../../../results/store/result-store';
import { formatCount } from '../../outputs/format';
import { roundIndex } from './structure';

/** The words of a row, in the order that they are read. */
export interface Label {
  /** `FOR`, `SETUP` and so on; empty for a plain keyword call. */
  readonly marker: string;
  readonly assign: readonly string[];
  readonly owner: string;
  readonly name: string;
  readonly cells: readonly string[];
}

const BLANK: Label = { marker: '', assign: [], owner: '', name: '', cells: [] };

export function labelOf(node: ResultNode): Label {
  const marked = (...cells: readonly string[]): Label => ({ ...BLANK, marker: node.type, cells });
  switch (node.type) {
    case 'SUITE':
    case 'TEST':
    case 'GROUP':
      return { ...marked(), name: node.name };
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN': {
      const marker = node.type === 'KEYWORD' ? '' : node.type;
      return {
        marker,
        assign: withEqualsSign(node.assign),
        owner: node.owner ?? '',
        name: node.name,
        cells: node.args,
      };
    }
    case 'FOR': {
      const settings = options({ start: node.start, mode: node.mode, fill: node.fill });
      return { ...marked(), cells: [...node.assign, node.flavor, ...node.values, ...settings] };
    }
    case 'WHILE': {
      const settings = options({ limit: node.limit, on_limit: node.onLimit, on_limit_message: node.onLimitMessage });
      return marked(...(node.condition ? [node.condition] : []), ...settings);
    }
    case 'ITERATION':
      return { ...marked(), cells: node.assign.map(([name, value]) => `${name} = ${value}`) };
    case 'IF':
    case 'ELSE IF':
    case 'ELSE':
      return node.condition ? marked(node.condition) : marked();
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY':
      return marked(
        ...node.patterns,
        ...options({ type: node.patternType }),
        ...(node.assign ? ['AS', node.assign] : []),
      );
    case 'VAR': {
      const settings = options({ scope: node.scope, separator: node.separator });
      return { ...marked(), cells: [node.name, ...node.values, ...settings] };
    }
    case 'RETURN':
    case 'ERROR':
      return { ...marked(), cells: node.values };
    case 'IF/ELSE ROOT':
      return { ...BLANK, marker: 'IF' };
    case 'TRY/EXCEPT ROOT':
      return { ...BLANK, marker: 'TRY' };
    case 'BREAK':
    case 'CONTINUE':
      return marked();
  }
}

function withEqualsSign(assign: readonly string[]): readonly string[] {
  const last = assign.at(-1);
  return last === undefined || last.endsWith('=') ? assign : assign.with(-1, `${last} =`);
}

function options(values: Readonly<Record<string, string | undefined>>): string[] {
  return Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
}

/** A node on one line, with its cells apart as in a suite file. */
export function labelText(node: ResultNode): string {
  const { marker, assign, owner, name, cells } = labelOf(node);
  const head = [marker, ...assign, owner ? `${owner}.${name}` : name].filter((part) => part !== '');
  return head.concat(cells).join('    ');
}

/** A node in a word or a few, as in a path. */
export function shortLabel(node: ResultNode): string {
  const { marker, name } = labelOf(node);
  return name || marker;
}

/** As `shortLabel`, for any row. */
export function titleOf(store: ResultStore, row: Row): string {
  const node = store.node(row);
  if (!node) return `${store.level(row)} message`;
  return node.type === 'ITERATION' ? `Round ${formatCount(roundIndex(store, row) + 1)}` : shortLabel(node);
}

/** Whether a node's own message belongs on its row. That of a step mostly repeats one that was logged inside it. */
export function showsOwnMessage(store: ResultStore, row: Row): boolean {
  const type = store.node(row)?.type;
  return type === 'TEST' || type === 'SUITE' || store.end(row) === row + 1;
}

export type RichMessage = Pick<LogMessage, 'text' | 'html'>;

/** The message that a test or a step ended with is HTML if it says so at its start. */
export function parseStatusMessage(message: string): RichMessage {
  return message.startsWith('*HTML*')
    ? { text: message.slice('*HTML*'.length).trimStart(), html: true }
    : { text: message, html: false };
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ', '#39': "'" };

/** The words of a message without its markup, for searching and for one-line summaries. */
export function plainText({ text, html }: RichMessage): string {
  if (!html) return text;
  return text
    .replace(/<(?:br|hr|\/p|\/tr|\/li|\/div)\b[^<>]*>/gi, '\n')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(lt|gt|amp|quot|nbsp|#39);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .trim();
}
