/** Lays a file out afresh. Only blank space changes, and never where it carries meaning. */
import { type ParseOptions, parse } from '../syntax/parse';
import type { Token } from '../syntax/tokens';
import type { Section, SourceFile } from '../syntax/tree';
import { lineEndOf } from './analysis/document';
import { lastLineOf, listRows, unitsOf } from './analysis/rows';
import { isHtmlSuite } from './file-kinds';
import { SEPARATOR } from './ranges';

interface Line {
  readonly number: number;
  /** Without the line end and the blank space before it. */
  readonly tokens: Token[];
  end: string;
}

interface Plan {
  readonly depths: Map<number, number>;
  /** Lines whose indentation and gaps are part of their value. */
  readonly verbatim: Set<number>;
  /** Lines whose gaps the author chose: table rows and documentation. */
  readonly aligned: Set<number>;
  /** Lines that get a blank line before them and their comments. */
  readonly openers: Set<number>;
}

/** A longer name in the Settings or Variables section does not push the others' values further right. */
const WIDEST_ALIGNED_NAME = 30;

export function formatText(text: string, options: ParseOptions = {}): string {
  const tree = parse(text, options);
  if (tree.sections.length === 0 || isHtmlSuite(text)) return text;
  const lines = splitLines(tree.tokens);
  const plan = planLayout(tree, lines);
  const lineEnd = lineEndOf(text);
  const sections = new Map(tree.sections.map((section) => [section.header.line, section]));
  let result = '';
  let section: Section | undefined;
  let width = 0;
  let blank = false;
  for (const line of lines) {
    if (line.tokens.length === 0) {
      blank = true;
      continue;
    }
    const opened = sections.get(line.number);
    if (opened) [section, width] = [opened, nameWidth(opened)];
    if (result !== '' && (blank || plan.openers.has(line.number))) result += lineEnd;
    blank = false;
    // Titles in a header say that the section is laid out as a table.
    const isKept =
      !section || section.kind === 'comments' || section.kind === 'invalid' || section.header.cells.length > 1;
    result +=
      (isKept || plan.verbatim.has(line.number) ? join(line.tokens) : formatLine(line, plan, width)) +
      (line.end || lineEnd);
  }
  return result;
}

function join(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

function splitLines(tokens: readonly Token[]): Line[] {
  const lines: Line[] = [];
  for (const token of tokens) {
    if (lines.at(-1)?.number !== token.line) lines.push({ number: token.line, tokens: [], end: '' });
    const line = lines.at(-1);
    if (line && token.type === 'line-end' && /^[\r\n]/.test(token.text)) line.end = token.text;
    else line?.tokens.push(token);
  }
  for (const line of lines) while (isBlank(line.tokens.at(-1))) line.tokens.pop();
  return lines;
}

function isBlank(token: Token | undefined): boolean {
  return token?.type === 'separator' && !token.text.includes('|');
}

function planLayout(tree: SourceFile, lines: readonly Line[]): Plan {
  const plan: Plan = { depths: new Map(), verbatim: new Set(), aligned: new Set(), openers: new Set() };
  for (const { node, statement, within } of listRows(tree)) {
    const isText = node.kind === 'documentation' || node.kind === 'metadata';
    const last = lastLineOf(statement);
    for (let line = statement.line; line <= last; line++) {
      if (!plan.depths.has(line)) plan.depths.set(line, within.unit ? within.depth + (within.inline ? 0 : 1) : 0);
      if (isText && last > statement.line) plan.verbatim.add(line);
      if (isText || node.kind === 'template-arguments') plan.aligned.add(line);
    }
  }
  const isComment = (line: Line | undefined): boolean =>
    line?.tokens[0]?.type === 'comment' && line.tokens[0].text.trimStart().startsWith('#');
  const open = (number: number): void => {
    let first = number;
    while (isComment(lines[first - 2])) first--;
    plan.openers.add(first);
  };
  const firsts = new Set(tree.sections.map(({ body }) => body[0]));
  for (const { header } of tree.sections) open(header.line);
  for (const unit of unitsOf(tree)) if (!firsts.has(unit) && unit.body[0]?.line !== unit.line) open(unit.line);
  // A comment is indented as the step below it, or as the one above when that is deeper and it closes a block.
  let below = 1;
  for (const { number, tokens } of lines.toReversed()) {
    const first = tokens.find((token) => !isBlank(token));
    if (first?.type === 'comment') plan.depths.set(number, below);
    else if (first)
      below = (plan.depths.get(number) ?? 0) + (/^(END|ELSE|ELSE IF|EXCEPT|FINALLY)$/.test(first.text) ? 1 : 0);
  }
  return plan;
}

function nameWidth(section: Section): number {
  if (section.kind !== 'settings' && section.kind !== 'variables') return 0;
  const widths = section.body.map(({ cells }) => cells[0]?.text.length ?? 0);
  return widths.reduce((widest, width) => (width > WIDEST_ALIGNED_NAME ? widest : Math.max(widest, width)), 0);
}

function formatLine({ number, tokens }: Line, plan: Plan, width: number): string {
  if (tokens.some(({ type, text }) => type === 'line-end' || (type === 'separator' && text.includes('|'))))
    return join(tokens);
  const isIndented = isBlank(tokens[0]);
  const content = isIndented ? tokens.slice(1) : tokens;
  const [first] = content;
  const depth = plan.depths.get(number) ?? 1;
  const continues = first?.type === 'continuation';
  let text = SEPARATOR.repeat(continues ? depth : isIndented ? Math.max(depth, 1) : 0);
  const isTableRow = plan.aligned.has(number) && first?.type !== 'setting';
  for (const [index, token] of content.entries()) {
    if (token.type === 'comment') return text + join(content.slice(index)).trimStart();
    if (token.type !== 'separator') text += token.type === 'continuation' ? '...' : token.text;
    else if (isTableRow || (index > 1 && plan.aligned.has(number))) text += token.text;
    else text = (index === 1 ? text.padEnd(width) : text) + SEPARATOR;
  }
  return text;
}
