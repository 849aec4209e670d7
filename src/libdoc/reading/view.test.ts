import { expect, test } from 'vitest';
import { keywordDoc, libraryDoc } from '../fixtures/libraries';
import { CONSOLE_COMMANDS } from './console';
import { viewLibrary } from './view';

const view = (keyword, format = 'ROBOT') => viewLibrary(libraryDoc({ format, keywords: [keyword] })).keywords[0];
const examples = (name, doc, format) =>
  view(keywordDoc(name, { doc }), format).passages.flatMap(({ example }) => example ?? []);

test('each argument has its description, and one that the signature lacks is kept', () => {
  const args = [
    { name: 'to_whom', kind: 'NAMED_ONLY', default: 'me' },
    { name: 'rest', kind: 'VAR_NAMED' },
  ];
  const keyword = view(keywordDoc('Pay', { args, doc: 'Pays *now*.\n\nArgs:\n  to_whom: A _name_.\n  tip: Extra.' }));
  expect(keyword).toMatchObject({
    summary: 'Pays now.',
    lead: '<p>Pays <b>now</b>.</p>',
    passages: [],
    returns: undefined,
  });
  expect(keyword.args).toMatchObject([
    { name: 'to_whom', restriction: 'named-only', default: 'me', html: '<p>A <i>name</i>.</p>' },
    { name: '**rest', html: '' },
    { name: 'tip', html: '<p>Extra.</p>' },
  ]);
});

test('tables and code blocks that call the keyword are examples', () => {
  expect(
    examples('Pay', '| =A= | =B= |\n| ${x} = | `Pay` | | a<b | | # note |\n| Log | ${x} |\n\n| Size | Price |'),
  ).toEqual(['${x} =    Pay    ${EMPTY}    a<b        # note\nLog    ${x}']);
  expect(examples('Pay ${n} now', '|   Given pay 3 now\n|   Log    1')).toEqual(['Given pay 3 now\nLog    1']);
  expect(examples('Pay', '```robotframework\nPay    "1"\n```\n\n```python\npay(1)\n```', 'MARKDOWN')).toEqual([
    'Pay    "1"',
  ]);
});

test.each([
  ['<script>go()</script>', '&lt;script&gt;go()&lt;/script&gt;'],
  ['<img src="logo.png" onerror="go()">', '<img src="logo.png">'],
  ['<a href="javascript:go()" class="x">a</a>', '<a href>a</a>'],
  ['<p style="position: fixed">a</p></article>', '<p style>a</p>&lt;/article&gt;'],
])('%s runs nothing', (doc, html) => {
  expect(viewLibrary(libraryDoc({ doc, format: 'HTML' })).html).toBe(html);
});

const SHOP = libraryDoc({
  doc: 'Sells.',
  inits: [keywordDoc('__init__', { args: [{ name: 'till', kind: 'POSITIONAL_ONLY' }] })],
  keywords: [keywordDoc('Pay Bill', { doc: `${'word '.repeat(16)}end`, example: 'Pay Bill' }), keywordDoc('Refund')],
});
const print = (command, ...words) => CONSOLE_COMMANDS.get(command)(SHOP, words).join('\n');

test('list takes parts of names, and show whole ones', () => {
  expect([print('list'), print('list', 'YB?ll'), print('show', 'pay'), print('version')]).toEqual([
    'Pay Bill\nRefund',
    'Pay Bill',
    '',
    'N/A',
  ]);
  expect(print('show', 'intro')).toBe(
    'Shop\n====\nScope:    GLOBAL\n\nSells.\n\nImporting\n---------\nArguments:  [till, /]\n',
  );
  expect(print('show', 'pay*')).toBe(
    `Pay Bill\n--------\nArguments:  []\n\n${'word '.repeat(14)}word\nword end\n\nExample:\n| Pay Bill\n`,
  );
  expect(() => print('version', 'x')).toThrow("Command 'version' does not take arguments.");
});

test('a summary shows the characters that HTML writes by number', () => {
  const doc = '<p>It&#x27;s &#039;tea&#39; &#x1F375;</p>';
  expect(view(keywordDoc('Brew', { doc }), 'HTML').summary).toBe("It's 'tea' 🍵");
});
