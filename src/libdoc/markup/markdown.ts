import MarkdownIt from 'markdown-it';

/** The address of the keyword, section or type that a name stands for. */
export type FindLink = (name: string) => string | undefined;

/** HTML in the text stays text. `[Name]`, `[text][Name]` and `` `Name` `` link to what `findLink` knows. */
export function createMarkdown(findLink: FindLink): (text: string) => string {
  const markdown = new MarkdownIt({ linkify: true });
  // `library.py` is a file, not an address in Paraguay.
  markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  markdown.core.ruler.push('documentation', ({ tokens }) => {
    // The library's name is the page's only first-level heading.
    for (const token of tokens) {
      if (token.type.startsWith('heading_')) token.tag = `h${Math.min(Number(token.tag.slice(1)) + 1, 6)}`;
    }
  });
  markdown.renderer.rules.code_inline = (tokens, index) => {
    const content = tokens[index]?.content ?? '';
    const code = `<code>${markdown.utils.escapeHtml(content)}</code>`;
    const href = tokens[index - 1]?.type === 'link_open' ? undefined : findLink(content);
    return href === undefined ? code : `<a href="${href}" class="name">${code}</a>`;
  };
  return (text) => {
    const references = Array.from(text.matchAll(/\[([^[\]]+)\]/g)).flatMap(([, name = '']) => {
      const href = findLink(name);
      return href === undefined ? [] : [[markdown.utils.normalizeReference(name), { href, title: '' }] as const];
    });
    return markdown.render(text, { references: Object.fromEntries(references) }).trimEnd();
  };
}
