import { expect, test } from 'vitest';
import { findLink, toAddress, withoutLink } from './address';

const PAGE = 'https://host.test/pad/';

test.each([
  ['', undefined],
  ['?row=s1#top', undefined],
  ['?code-url=d&example=c&code-gh-url=b&codeProject=a#project=1.x', { form: 'project', value: '1.x' }],
  ['?code-url=d&example=c&code-gh-url=b&codeProject=a', { form: 'codeProject', value: 'a' }],
  ['?code-url=d&example=c&code-gh-url=b', { form: 'code-gh-url', value: 'b' }],
  ['?code-url=d&example=A%20B', { form: 'example', value: 'A B' }],
  ['?code-url=https://host.test/d', { form: 'code-url', value: 'https://host.test/d' }],
  ['#project=1.a%0Ab%', { form: 'project', value: '1.a\nb%' }],
  ['#project', { form: 'project', value: '' }],
])('the link in %j', (rest, link) => {
  expect(findLink(new URL(PAGE + rest))).toEqual(link);
});

test('taking the link away leaves the rest', () => {
  expect(withoutLink(`${PAGE}?codeProject=a&example=b#project=1.x`)).toBe(PAGE);
  expect(withoutLink(`${PAGE}?row=s1&example=b#top`)).toBe(`${PAGE}?row=s1#top`);
});

test.each(['project', 'code-url'])('an address made for a %s link holds that link', (form) => {
  const link = { form, value: 'a b+c&d#e%' };
  expect(findLink(new URL(toAddress(link, PAGE)))).toEqual(link);
});
