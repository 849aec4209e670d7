/** Google-style `Args:`, `Returns:` and `Raises:` sections, taken out of a keyword's documentation. */
import { normalizeName } from '../../text/normalize';
import { dedent, endOfIndented, indentOf, isBlank } from './indentation';

export interface Entry {
  readonly name: string;
  readonly text: string;
}

export interface Sections {
  /** All that is in no section. */
  readonly text: string;
  /** Named without `${}` and stars. */
  readonly args: readonly Entry[];
  readonly returns: string;
  readonly raises: readonly Entry[];
}

const HEADERS = 'Args|Arguments|Parameters|Returns?|Yields?|Raises';
const HEADER = new RegExp(`^\\*{0,2}(${HEADERS})(?::\\*{0,2}|\\*{1,2}:)(?: +(.*))?$`);
const PARAGRAPH = new RegExp(`<p>((?:${HEADERS}): (?:(?!</?p>).)*)</p>`, 'g');
const SECTION_START = new RegExp(` (?=(?:${HEADERS}): )`);
const LINE_START = / (?=[*$@&{]{0,2}(\w+)\}?(?: \([^()]*\))?: )/g;
/** `name: text`, where the name may be listed, decorated or followed by a type in brackets. */
const ENTRY = /^(?:[-*] )?`{0,2}(?:[$@&]\{([^{}:]+)\}|\*{0,2}([\p{L}\p{N}_.]+))`{0,2}(?: ?\([^()]*\))?:(?: +(.*))?$/u;

export function splitSections(doc: string): Sections {
  const lines = doc.split('\n');
  const rest: string[] = [];
  const found = { args: [] as Entry[], raises: [] as Entry[], returns: [] as string[] };
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const [, header, first] = HEADER.exec(lines[start]?.trim() ?? '') ?? [];
    const follows = isBlank(lines[start - 1]) || first === undefined || rest.length < start;
    if (header === undefined || !follows) {
      rest.push(lines[start] ?? '');
      continue;
    }
    end = endOfBody(lines, start);
    const body = [...(first === undefined ? [] : [first]), ...dedent(lines.slice(start + 1, end))];
    const entries = /^(Return|Yield)/.test(header) ? undefined : readEntries(body);
    if (entries?.length === 0 || body.length === 0) rest.push(lines.slice(start, end).join('\n'));
    else if (entries === undefined) found.returns.push(body.join('\n').trim());
    else for (const entry of entries) found[header === 'Raises' ? 'raises' : 'args'].push(entry);
  }
  return { ...found, text: rest.join('\n').trim(), returns: found.returns.join('\n\n') };
}

/** A body that is not indented goes on to a blank line or the next header. */
function endOfBody(lines: readonly string[], start: number): number {
  const indented = endOfIndented(lines, start + 1, indentOf(lines[start] ?? ''));
  if (indented > start + 1) return indented;
  let end = start + 1;
  while (!isBlank(lines[end]) && !HEADER.test(lines[end]?.trim() ?? '')) end++;
  return end;
}

/** None unless the body starts with one: prose under such a header is left where it is. */
function readEntries(body: readonly string[]): Entry[] {
  const entries: { name: string; first: string; more: string[] }[] = [];
  for (const line of body) {
    const [, variable, word, first = ''] = ENTRY.exec(line) ?? [];
    const name = variable ?? word;
    if (name !== undefined) entries.push({ name, first, more: [] });
    else if (entries.length > 0) entries.at(-1)?.more.push(line);
    else if (!isBlank(line)) return [];
  }
  return entries.map(({ name, first, more }) => ({ name, text: [first, ...dedent(more)].join('\n').trim() }));
}

/** A spec file's HTML has each section run together as a paragraph. The arguments' names show where lines began. */
export function restoreSections(html: string, argumentNames: readonly string[]): string {
  const names = new Set(argumentNames.map(normalizeName));
  const restore = (section: string): string => {
    const [header = '', text = ''] = section.split(/: (.*)/s);
    const isName = (word: string): boolean =>
      header === 'Raises' ? /(Error|Exception)$/.test(word) : /^[AP]/.test(header) && names.has(normalizeName(word));
    const body = text.replace(LINE_START, (space, word: string) => (isName(word) ? '\n  ' : space));
    return `\n${header}:\n  ${body}\n`;
  };
  return html.replace(PARAGRAPH, (_, text: string) => text.split(SECTION_START).map(restore).join(''));
}
