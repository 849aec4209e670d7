/**
 * Monaco colours one line at a time, as it is typed, while the parser reads whole files. So each line is parsed after
 * a short stand-in for the text above it: the few statements on which its meaning can depend.
 */
import { type Highlight, highlightLines } from '../../syntax/highlight';
import { parse } from '../../syntax/parse';
import { MAX_NESTING, nestingChange } from '../../syntax/steps';
import { tokenize } from '../../syntax/tokenize';
import { isRow } from '../../syntax/tokens';
import type { SourceFile } from '../../syntax/tree';

type Role = 'languages' | 'fileTemplate' | 'header' | 'name' | 'ownTemplate' | 'other';

/** Every text in it is whole lines. */
export interface LineContext extends Readonly<Record<Exclude<Role, 'other'>, string>> {
  /** The statements that opened the blocks around the line. */
  readonly blocks: readonly string[];
  /** The latest statement, which the next line may continue, and what it is to those after it. */
  readonly statement: readonly string[];
  readonly role: Role;
}

export const START_OF_FILE: LineContext = {
  languages: '',
  fileTemplate: '',
  header: '',
  name: '',
  ownTemplate: '',
  blocks: [],
  statement: [],
  role: 'other',
};

/** By then it is settled what kind of cell the rest of a statement holds. */
const MAX_STATEMENT_LINES = 12;

export function highlightLine(line: string, context: LineContext): { highlights: Highlight[]; next: LineContext } {
  const { languages, fileTemplate, header, name, ownTemplate, blocks, statement } = context;
  const above = [languages, fileTemplate, header, name, ownTemplate, ...blocks, ...statement].join('');
  const lineNumber = above.split('\n').length;
  const file = parse(above + line);
  const highlights = highlightLines(file)[lineNumber - 1] ?? [];
  const first = file.tokens.find((token) => token.line === lineNumber && token.type !== 'separator');
  switch (first?.type) {
    case undefined:
    case 'comment':
      return { highlights, next: context };
    case 'continuation':
      return { highlights, next: { ...context, statement: [...statement, `${line}\n`].slice(0, MAX_STATEMENT_LINES) } };
    default:
      return { highlights, next: { ...settle(context), statement: [`${line}\n`], role: roleAt(lineNumber, file) } };
  }
}

function roleAt(line: number, { sections }: SourceFile): Role {
  const section = sections.at(-1);
  if (section === undefined) return 'languages';
  if (section.header.line === line) return 'header';
  const item = section.body.at(-1);
  if (item?.kind === 'setting') return item.name === 'Test Template' ? 'fileTemplate' : 'other';
  if (item?.kind !== 'test' && item?.kind !== 'keyword') return 'other';
  if (item.line === line) return 'name';
  const setting = item.settings.at(-1);
  return setting?.line === line && setting.kind === 'setting' && setting.name === 'Template' ? 'ownTemplate' : 'other';
}

/** Keeps of the finished statement what later lines need. */
function settle(context: LineContext): LineContext {
  const text = context.statement.join('');
  switch (context.role) {
    case 'languages':
      return { ...context, languages: context.languages + text };
    case 'fileTemplate':
      return { ...context, fileTemplate: context.header + text };
    case 'header':
      return { ...context, header: text, name: '', ownTemplate: '', blocks: [] };
    case 'name':
      return { ...context, name: text, ownTemplate: '', blocks: [] };
    case 'ownTemplate':
      return { ...context, ownTemplate: text };
    case 'other':
      return context.name === '' ? context : { ...context, blocks: blocksAfter(text, context.blocks) };
  }
}

function blocksAfter(statement: string, blocks: readonly string[]): readonly string[] {
  const row = tokenize(statement).rows[0] ?? [];
  const cells = row.slice(row.findIndex(({ text }) => text !== ''));
  const change = isRow(cells) ? nestingChange(cells) : 0;
  return change > 0 ? [...blocks, statement].slice(0, MAX_NESTING) : blocks.slice(0, blocks.length + change);
}
