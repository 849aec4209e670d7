import { escapeAttribute } from '../../text/html';

/** Text that is HTML already. */
export interface Html {
  readonly html: string;
}

type Content = string | number | false | undefined | Html | readonly Content[];

/** Whatever is put in is escaped, for text and quoted attributes alike, unless it is `Html`. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return { html: parts.map((part, index) => part + render(contents[index])).join('') };
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (typeof content !== 'object') return escapeAttribute(String(content));
  return 'html' in content ? content.html : content.map(render).join('');
}

export function joined(contents: readonly Content[], separator: string): Content[] {
  return contents.flatMap((content, index) => (index > 0 ? [separator, content] : [content]));
}
