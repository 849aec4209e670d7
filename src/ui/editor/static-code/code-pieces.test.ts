import { expect, test } from 'vitest';
import { codePieces } from './code-pieces';

const kindOf = (code: string, text: string) => codePieces(code).find((piece) => piece.text === text)?.kind;

test.each(['Log    ${a}  # why\n\nIF    $a\n    Fail\nEND', '# Note\n*** Keywords ***\nBrew\n\tLog    <b>'])(
  'the pieces of %j are its text',
  (code) => {
    expect(
      codePieces(code)
        .map(({ text }) => text)
        .join(''),
    ).toBe(`${code}\n`);
  },
);

test('a name at the left edge is a call, unless there is a section header', () => {
  expect(kindOf('Brew', 'Brew')).toBe('call');
  expect(kindOf('# Note\n*** Keywords ***\nBrew', 'Brew')).toBe('definition');
});
