import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { markupToHtml, textToHtml } from './html';

describe('inline markup', () => {
  it.each([
    ['a < b && c > "d"', 'a &lt; b &amp;&amp; c &gt; "d"'],
    ['*one* and *two words*.', '<b>one</b> and <b>two words</b>.'],
    ['("*quoted*")!', '("<b>quoted</b>")!'],
    ['_*both*_ and ``co de``,', '<i><b>both</b></i> and <code>co de</code>,'],
    ['*a*b* c', '<b>a*b</b> c'],
    ['***', '<b>*</b>'],
    ['2 * 3 * 4, a*b*, snake_case_ and __init__', '2 * 3 * 4, a*b*, snake_case_ and __init__'],
    ['`single` and ``` x```', '`single` and ``` x```'],
    ['*over\ntwo lines*', '<b>over two lines</b>'],
    ['(http://a.b/c?d=1&e).', '(<a href="http://a.b/c?d=1&amp;e">http://a.b/c?d=1&amp;e</a>).'],
    ['x://y"z', '<a href="x://y&quot;z">x://y"z</a>'],
    ['http:// and 1a://b and http://a|b', 'http:// and 1a://b and http://a|b'],
    ['file:///a.PNG', '<img src="file:///a.PNG" title="file:///a.PNG">'],
    ['[a.html| the *big* page ]', '<a href="a.html">the <b>big</b> page</a>'],
    ['[http://a|]', '<a href="http://a">http://a</a>'],
    ['[a.html|b.png]', '<a href="a.html"><img src="b.png" title="a.html"></a>'],
    ['[data:image/png;base64,AA=|A "dot"]', '<img src="data:image/png;base64,AA=" title="A &quot;dot&quot;">'],
    ['[no pipe] and [|x', '[no pipe] and [|x'],
  ])('%j', (markup, html) => expect(markupToHtml(markup)).toBe(`<p>${html}</p>`));
});

describe('blocks', () => {
  it.each([
    ['', []],
    [' one \r\ntwo\n\n\nthree', ['<p>one two</p>', '<p>three</p>']],
    ['= A =\n== *B* ==\n===  C D  ===', ['<h2>A</h2>', '<h3>*B*</h3>', '<h4>C D</h4>']],
    ['=A=\n= B ==\n==== C ====\n= =', ['<p>=A= = B == ==== C ==== = =</p>']],
    ['a\n---\n-----\n--', ['<p>a</p>', '<hr>', '<hr>', '<p>--</p>']],
    ['a\n- *b*\n  c\n - d\ne', ['<p>a</p>', '<ul>', '<li><b>b</b> c</li>', '<li>d</li>', '</ul>', '<p>e</p>']],
    ['| a  <b>\n|\n|   *c*\n|d', ['<pre>', 'a  &lt;b&gt;', '', '  <b>c</b>', '</pre>', '<p>|d</p>']],
    ['| code\n| not | a table |', ['<pre>', 'code', 'not | a table |', '</pre>']],
    [
      '| =A= | = B = |\n| _a|b_ |',
      ['<table border="1">', '<tr>', '<th>A</th>', '<th>B</th>', '</tr>'].concat([
        '<tr>',
        '<td><i>a|b</i></td>',
        '<td></td>',
        '</tr>',
        '</table>',
      ]),
    ],
    ['| | x |', ['<table border="1">', '<tr>', '<td></td>', '<td>x</td>', '</tr>', '</table>']],
  ])('%j', (markup, lines) => expect(markupToHtml(markup)).toBe(lines.join('\n')));
});

it('links the URLs of plain text, images too, and formats nothing else', () => {
  expect(textToHtml('*<a>*\nhttp://h/i.png!\nend')).toBe(
    '*&lt;a&gt;*\n<a href="http://h/i.png">http://h/i.png</a>!\nend',
  );
});

it.each([' *a', ' _a', ' ``a', '[', '[a|', '(', '.', ' a://'])('leaves a long run of %j as it is', (piece) => {
  const text = `x${piece.repeat(100_000)}`;
  expect(markupToHtml(text)).toBe(`<p>${text}</p>`);
});

it('writes no tag that the markup does not have', () => {
  const pieces = ['<script>', '*', '_', '``', '[', '|', ']', ' ', '\n', '- ', '= ', 'a://b', '.png', '"'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (parts) => {
      expect(markupToHtml(parts.join(''))).not.toMatch(/<(?!\/?(p|b|i|a|img|code|pre|ul|li|h\d|hr|table|t[rdh])\b)/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
