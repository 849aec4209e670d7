/** The Robot Framework data in the code blocks of a reStructuredText or Markdown document. */
import { directoryName, resolvePath } from '../../text/paths';
import { DataError } from '../errors';

export interface CodeLine {
  readonly text: string;
  /** Its line in the document. Included code has the line of the `include` directive. */
  readonly line: number;
}

function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

function indentation(line: string): number {
  return line.length - line.trimStart().length;
}

function expandTabs(line: string): string {
  const [first = '', ...rest] = line.split('\t');
  return rest.reduce((done, part) => done + ' '.repeat(8 - (done.length % 8)) + part, first);
}

export function codeInMarkdown(document: string): CodeLine[] {
  const code: CodeLine[] = [];
  let block: { fence: string; margin: number; wanted: boolean } | undefined;
  for (const [index, text] of splitLines(document).entries()) {
    const [, fence, info = ''] = /^\s*(`{3,}(?![^`]*`)|~{3,})(.*)/.exec(text) ?? [];
    if (!block) {
      if (fence) block = { fence, margin: indentation(text), wanted: /^\s*robot(framework)?(\s|$)/i.test(info) };
    } else if (fence?.startsWith(block.fence) && info.trim() === '') block = undefined;
    else if (block.wanted) code.push({ text: text.slice(Math.min(block.margin, indentation(text))), line: index + 1 });
  }
  return code;
}

const CODE_DIRECTIVES = new Set(['code', 'code-block', 'sourcecode']);

/** Directives whose content is ordinary markup, and so may hold code blocks. */
const CONTAINERS =
  /^(admonition|attention|caution|compound|container|danger|error|hint|important|note|sidebar|tip|topic|warning)$/;

/** `read` gives the text of the document at `path` and of those that it includes. */
export function codeInRest(
  path: string,
  read: (path: string) => string,
  including: readonly string[] = [],
): CodeLine[] {
  if (including.includes(path)) throw new DataError(`Document '${path}' includes itself.`);
  const lines = splitLines(read(path)).map((line) => expandTabs(line).trimEnd());
  const blocks: CodeLine[][] = [];
  for (let index = 0; index < lines.length; index++) {
    const text = lines[index] ?? '';
    const [, name = '', argument = ''] = /^ *\.\. +([\w-]+) ?::(?: +(.*))?$/.exec(text) ?? [];
    const directive = name.toLowerCase();
    // Comments, literal blocks and other directives hide what is indented below them.
    const hidesContent = /^ *\.\.( |$)/.test(text) || text.endsWith('::');
    if (!hidesContent || CONTAINERS.test(directive)) continue;
    const content = indentedBelow(lines, index);
    if (directive === 'include' && !content.some((option) => /^ *:(literal|code):/.test(option.text))) {
      const included = codeInRest(resolvePath(directoryName(path), argument), read, [...including, path]);
      blocks.push(included.map((code) => ({ ...code, line: index + 1 })));
    } else if (CODE_DIRECTIVES.has(directive) && argument === 'robotframework') blocks.push(codeOfDirective(content));
    index += content.length;
  }
  return blocks.flat();
}

function indentedBelow(lines: readonly string[], index: number): CodeLine[] {
  const margin = indentation(lines[index] ?? '');
  let end = index + 1;
  while (lines[end] === '' || indentation(lines[end] ?? '') > margin) end++;
  return lines.slice(index + 1, end).map((text, offset) => ({ text, line: index + offset + 2 }));
}

function codeOfDirective(content: readonly CodeLine[]): CodeLine[] {
  const afterOptions = content.findIndex(({ text }) => !/^ *:[\w-]+:( |$)/.test(text));
  const code = afterOptions < 0 ? [] : content.slice(afterOptions);
  const margin = code.reduce((least, { text }) => (text ? Math.min(least, indentation(text)) : least), Infinity);
  return code.map(({ text, line }) => ({ text: text.slice(margin), line }));
}
