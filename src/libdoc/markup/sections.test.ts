import { expect, test } from 'vitest';
import { restoreSections, splitSections } from './sections';

test('sections are taken out, and the text around them stays', () => {
  const doc = `Adds.

Args:
    first (int): One,
        and more: of it.

    *rest: Others.
    \${named}:
        Below.
Returns:
    The sum.

    Always.
Raises:
    errors.Overflow: Too big.

The end.`;
  expect(splitSections(doc)).toEqual({
    text: 'Adds.\n\n\nThe end.',
    args: [
      { name: 'first', text: 'One,\nand more: of it.' },
      { name: 'rest', text: 'Others.' },
      { name: 'named', text: 'Below.' },
    ],
    returns: 'The sum.\n\nAlways.',
    raises: [{ name: 'errors.Overflow', text: 'Too big.' }],
  });
});

test.each([
  'Arguments:\n\n  a: One.',
  'Parameters:\n- ``a``: One.',
  '*Args:*\na: One.',
  '**Args**:\n  a: One.',
  'Args: a: One.',
])('%j describes an argument', (doc) =>
  expect(splitSections(doc)).toMatchObject({ text: '', args: [{ name: 'a', text: 'One.' }] }),
);

test.each(['Return: It.', 'Yields:\n  It.', 'Args:\na: One.\nReturns: It.'])('%j describes the result', (doc) => {
  expect(splitSections(doc).returns).toBe('It.');
});

test.each(['Args:\n  Whatever you like.', 'Arguments:\n| a | One |', 'Returns:', 'This is what it\nReturns: nothing.'])(
  '%j is only text',
  (doc) => expect(splitSections(doc)).toEqual({ text: doc, args: [], returns: '', raises: [] }),
);

test("sections come back out of a spec file's HTML", () => {
  const html =
    '<p>Adds.</p>\n<p>Args: a: One, note: <b>this</b>. b (int): Two. Returns: It.</p>\n<p>Raises: AError: X. BError: Y.</p>';
  expect(splitSections(restoreSections(html, ['a', 'b']))).toEqual({
    text: '<p>Adds.</p>',
    args: [
      { name: 'a', text: 'One, note: <b>this</b>.' },
      { name: 'b', text: 'Two.' },
    ],
    returns: 'It.',
    raises: [
      { name: 'AError', text: 'X.' },
      { name: 'BError', text: 'Y.' },
    ],
  });
});
