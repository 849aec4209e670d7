import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { toEmbedCode, toMarkdown } from './snippets';

test('any name stays the text of one Markdown link', () => {
  const markdown = new MarkdownIt({ html: true });
  const link = 'https://host.test/a(b/#project=1._x_';
  const property = fc.property(fc.string({ minLength: 1 }), (name) => {
    fc.pre(name.trim() !== '');
    const [open, ...rest] = markdown.parseInline(toMarkdown(name, link), {})[0].children;
    expect(open.attrGet('href')).toBe(link);
    expect(rest.map(({ type }) => type)).toEqual(['text', 'link_close']);
    expect(rest[0].content).toBe(name.trim().replace(/ +/g, ' '));
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('the embed code has the chosen options, and the name as text', () => {
  const code = (name, options) => toEmbedCode(name, 'https://host.test/', '1.x', options);
  expect(code('"><b>', { theme: 'dark', isReadOnly: true })).toContain(
    '<iframe src="https://host.test/?embed&amp;theme=dark&amp;readonly#project=1.x" title="&quot;&gt;&lt;b&gt;" ',
  );
  expect(code(' ', { theme: 'system', isReadOnly: false })).toContain('/?embed#project=1.x" title="Robopad project" ');
});
