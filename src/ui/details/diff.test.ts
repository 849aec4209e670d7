import { describe, expect, it } from 'vitest';
import { sidesFromMessage } from './comparison';
import { lineDiff } from './line-diff';

describe('sides from a message', () => {
  it.each([
    ['1 (integer) != 1 (string)', '1 (integer)', '1 (string)'],
    ["['a, b', [1, 2]] != ['it\\'s']", "[\n  'a, b',\n  [1, 2],\n]", "[\n  'it\\'s',\n]"],
    ['(a) or (b != c', '(a) or (b', 'c'],
    [
      'Lists are different:\nIndex 0 (x): a != b\nIndex 2: c != d',
      'Index 0 (x): a\nIndex 2: c',
      'Index 0 (x): b\nIndex 2: d',
    ],
    ['Oops\nFollowing keys have different values:\nKey k: 1 != 2', 'Key k: 1', 'Key k: 2'],
    [
      'Multiline strings are different:\n--- first\n+++ second\n@@ -1,3 +1,3 @@\n a\n-b\n+c\n@@ -9 +9 @@\n+d',
      'a\nb\n…',
      'a\nc\n…\nd',
    ],
  ])('%j', (message, first, second) => expect(sidesFromMessage(message)).toEqual({ first, second }));

  it.each(['No match.', 'a != b != c', "'1 != 1' should be true.", 'Several failures occurred:\n\n1) a != b\n\n2) c'])(
    'finds none in %j',
    (message) => expect(sidesFromMessage(message)).toBeUndefined(),
  );
});

describe('the diff', () => {
  const draw = (first, second) =>
    lineDiff({ first, second }).map((line) =>
      line.side === 'skipped'
        ? `(${line.count})`
        : { first: '-', second: '+', both: ' ' }[line.side] +
          line.pieces.map(({ text, changed }) => (changed ? `[${text}]` : text)).join(''),
    );
  const numbers = (count) => Array.from({ length: count }, (_, index) => index).join('\n');

  it('marks words, or the character that slipped', () => {
    expect(draw('green tea ', 'black tea')).toEqual(['-[green] tea[ ]', '+[black] tea']);
    expect(draw('colour', 'color')).toEqual(['-colo[u]r', '+color']);
  });

  it('folds equal lines that are far from a change', () => {
    expect(draw(numbers(20), numbers(20).replace('\n10\n', '\n'))).toEqual([
      '(7)',
      ' 7',
      ' 8',
      ' 9',
      '-10',
      ' 11',
      ' 12',
      ' 13',
      '(6)',
    ]);
  });

  it('shows texts with nothing in common whole', () => {
    expect(draw(numbers(5000), numbers(5000).replaceAll('\n', 'x\n'))).toHaveLength(10_000);
  });
});
