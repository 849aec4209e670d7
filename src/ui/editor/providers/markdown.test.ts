import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { codeMarkdown, documentationMarkdown, plainMarkdown } from './markdown';

const render = ({ value }) => new MarkdownIt({ html: true }).render(value).trim();

test('plain text is read as neither Markdown nor HTML', () => {
  expect(render(plainMarkdown('*a* <b>\n\n[x](y)'))).toBe('<div><p>*a* &lt;b&gt;<br><br>[x](y)</p></div>');
});

test('code cannot close its own fence', () => {
  expect(render(codeMarkdown('a\n```\n# b'))).toBe('<pre><code class="language-plaintext">a\n```\n# b\n</code></pre>');
});

test('blank lines in documentation do not turn the rest into Markdown', () => {
  const description = { signature: '', html: '<pre>a\n\n*b*</pre>', origin: '<x>.robot' };
  expect(render(documentationMarkdown(description))).toBe(
    '<div><p><em>&lt;x&gt;.robot</em></p><pre>a&#10;&#10;*b*</pre></div>',
  );
});
