import { expect, test } from 'vitest';
import { createConsole } from '../../results/console/console';
import { runSuite } from '../../testing/run-suite';
import { piecesOf } from './pieces';
import { Transcript } from './transcript';

test('the rules and the names before statuses are found, and no text is lost', async () => {
  const { write, pages } = new Transcript();
  const onEvent = createConsole({ type: 'verbose', width: 30, markers: false }, write);
  await runSuite('*** Test Cases ***\nFirst    No Operation\nSecond    Log To Console    -- hello --', { onEvent });
  const [{ spans }] = pages;
  const pieces = piecesOf(spans);
  const textsOf = (wanted) => pieces.filter(({ part }) => part === wanted).map(({ text }) => text);
  expect(textsOf('name').map((text) => text.trim())).toEqual(['First', 'Suite']);
  expect(textsOf('rule')).toEqual([...'==--='].map((sign) => sign.repeat(30)));
  expect(pieces.map(({ text }) => text).join('')).toBe(spans.map(({ text }) => text).join(''));
});
