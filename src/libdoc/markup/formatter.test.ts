import { expect, test } from 'vitest';
import { keywordDoc, libraryDoc } from '../fixtures/libraries';
import { createFormatter, formatIntroduction } from './formatter';
import { summaryOf } from './plain-text';

const keywords = [keywordDoc('Pay <Now>')];
const format = (format, text, doc = '') => createFormatter({ format, doc, keywords, types: [{ name: 'Coin' }] })(text);
const LINK = '<a href="#Pay%20%3CNow%3E" class="name">';

test('names link to keywords, types and sections, whatever their case and spaces', () => {
  expect(format('ROBOT', '`pay<now>` `coin` `Library importing` `my part` `other`', '= My Part =')).toBe(
    `<p>${LINK}pay&lt;now&gt;</a> <a href="#type-Coin" class="name">coin</a> ` +
      '<a href="#Importing" class="name">Library importing</a> <a href="#My%20Part" class="name">my part</a> ' +
      '<span class="name">other</span></p>',
  );
});

test('backticks in an address stay in it', () => {
  expect(format('ROBOT', '[a`b`.html|c]')).toBe('<p><a href="a`b`.html">c</a></p>');
});

test('plain text is escaped and HTML is not', () => {
  expect(format('TEXT', '*a* <b>\nhttp://x.org')).toBe(
    '<p style="white-space: pre-wrap">*a* &lt;b&gt;\n<a href="http://x.org">http://x.org</a></p>',
  );
  expect(format('HTML', '<b>`Coin`</b>')).toBe('<b><a href="#type-Coin" class="name">Coin</a></b>');
});

test.each([
  ['# Title\n**a** <i> shop.py', '<h2>Title</h2>\n<p><strong>a</strong> &lt;i&gt; shop.py</p>'],
  ['[coin], [it][Coin], [other]', '<p><a href="#type-Coin">coin</a>, <a href="#type-Coin">it</a>, [other]</p>'],
  ['`Pay <Now>` `x`', `<p>${LINK}<code>Pay &lt;Now&gt;</code></a> <code>x</code></p>`],
  ['[a](javascript:alert(1))', '<p>[a](javascript:alert(1))</p>'],
])('Markdown: %s', (text, html) => {
  expect(format('MARKDOWN', text)).toBe(html);
});

test.each([
  [
    '**a** *b* ``<c>`` `d` snake_case_',
    '<p><strong>a</strong> <em>b</em> <code>&lt;c&gt;</code> <cite>d</cite> snake_case_</p>',
  ],
  ['\\`Coin\\`', '<p><a href="#type-Coin" class="name">Coin</a></p>'],
  [
    'A__, `b c`_ and `d <http://d>`_\n\n__ http://a\n.. _b c: http://b',
    '<p><a class="reference external" href="http://a">A</a>, <a class="reference external" href="http://b">b c</a> and ' +
      '<a class="reference external" href="http://d">d</a></p>',
  ],
  ['One\n===\n\nTwo\n---\n\nThree\n=====', '<h2>One</h2>\n<h3>Two</h3>\n<h2>Three</h2>'],
  ['- a\n  b\n\n- c\n\n1. d', '<ul>\n<li>a b</li>\n<li>c</li>\n</ul>\n<ol>\n<li>d</li>\n</ol>'],
  ['Like this::\n\n    a  *b*\n\nEnd', '<p>Like this:</p>\n<pre>\na  *b*\n</pre>\n<p>End</p>'],
  ['.. code:: robotframework\n   :number-lines:\n\n   T\n       Go', '<pre>\nT\n    Go\n</pre>'],
  ['.. note:: Hot.\n\n.. a comment', '<blockquote>\n<p><strong>Note</strong></p>\n<p>Hot.</p>\n</blockquote>'],
  [':param a: First.', '<dl>\n<dt>param a</dt>\n<dd>First.</dd>\n</dl>'],
  ['term\n    Its meaning.', '<dl>\n<dt>term</dt>\n<dd><p>Its meaning.</p></dd>\n</dl>'],
])('reStructuredText: %s', (text, html) => {
  expect(format('REST', text)).toBe(html);
});

test('reStructuredText may be nested without end', () => {
  expect(format('REST', `${'- '.repeat(5000)}deep`)).toContain('deep');
});

test.each([
  ['ROBOT', '%TOC%\n\n= "One" =\n== Sub =='],
  ['MARKDOWN', '%TOC%\n\n# "One"\n## Sub\n```\n# comment\n```'],
])('%s: the table of contents lists the top sections, which get ids', (format, doc) => {
  const library = libraryDoc({ format, doc, keywords });
  const html = formatIntroduction(library, createFormatter(library));
  expect(Array.from(html.matchAll(/href="(.*?)"/g), ([, href]) => href)).toEqual(['#%22One%22', '#Keywords']);
  expect(html).toContain('<h2 id="&quot;One&quot;">');
});

test('a summary is the first paragraph on one line', () => {
  expect(summaryOf({ doc: 'One\n*two*.\n\nThree.' }, 'ROBOT')).toBe('One *two*.');
  expect(summaryOf({ doc: '<p><b>A</b> &lt;b&gt; <code>c</code></p><p>D</p>' }, 'HTML')).toBe('*A* <b> ``c``');
});
