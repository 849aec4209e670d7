import { expect, it } from 'vitest';
import { renderText } from './render-text';

it.each([
  ['<script>alert(1)</script>', '<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>\n'],
  ['<img src=x onerror=alert(1)>', '<p>&lt;img src=x onerror=alert(1)&gt;</p>\n'],
  ['[go](javascript:alert(1))', '<p>[go](javascript:alert(1))</p>\n'],
  ['`${a}    <b>`', '<p><code>${a}    &lt;b&gt;</code></p>\n'],
])('keeps %s as text', (text, html) => {
  expect(renderText(text).html).toBe(html);
});

it('tells the language of each block of code, in lists too', () => {
  expect(renderText('```robot\na\n```\n\n- x\n\n  ```python\n  b\n  ```\n\nText\n\n    c').languages).toEqual([
    'robot',
    'python',
    '',
  ]);
});

it("shows the course's own pictures, up to a limit", () => {
  const files = new Map([
    ['art/a b.png', Uint8Array.of(1, 2, 3)],
    ['l/big.png', new Uint8Array(5_000_001)],
    ['l/notes.txt', 'text'],
  ]);
  const sourceOf = (address) => /src="(.*?)"/.exec(renderText(`![](<${address}>)`, files, 'l').html)[1];
  expect(['../art/a b.png', 'big.png', 'notes.txt', 'gone.png'].map(sourceOf)).toEqual([
    'data:image/png;base64,AQID',
    'big.png',
    'notes.txt',
    'gone.png',
  ]);
});
