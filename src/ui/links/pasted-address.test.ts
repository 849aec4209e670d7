import { expect, test } from 'vitest';
import { readPastedAddress } from './pasted-address';

test.each([
  ['https://school.test/pad/?course=tea.zip&lesson=one', { course: 'https://school.test/pad/tea.zip', lesson: 'one' }],
  ['https://school.test/pad/?code-url=../shop', { 'code-url': 'https://school.test/shop' }],
  ['https://school.test/?course=https://files.test/a.zip', { course: 'https://files.test/a.zip' }],
  ['https://school.test/?course=basics', { course: 'basics' }],
  ['https://school.test/?course#project=1.x', { course: '' }],
  ['https://school.test/?embed&gallery=for', { gallery: 'for' }],
  ['?course=tea.zip', { course: 'https://own.test/robopad/tea.zip' }],
  ['https://[', {}],
])('%s', (text, query) => {
  expect(Object.fromEntries(readPastedAddress(text, 'https://own.test/robopad/').searchParams)).toEqual(query);
});
