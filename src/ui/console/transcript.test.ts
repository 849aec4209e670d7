import { expect, test } from 'vitest';
import { MAX_PAGES, PAGE_LENGTH, Transcript } from './transcript';

const pageTexts = ({ pages }: Transcript) => pages.map(({ spans }) => spans.map(({ text }) => text).join(''));

test('pages end where lines do', () => {
  const transcript = new Transcript();
  const text = `${'x'.repeat(76)}\n`.repeat(500);
  transcript.write({ text, stream: 'stdout' });
  const pages = pageTexts(transcript);
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.filter((page) => !page.endsWith('\n'))).toEqual([]);
  expect(pages.join('')).toBe(text);
  expect(transcript.isCut).toBe(false);
});

test('only the end of a long output is kept, also when it is one line', () => {
  const transcript = new Transcript();
  transcript.write({ text: `${'x'.repeat(3 * PAGE_LENGTH * MAX_PAGES)}end`, stream: 'stdout' });
  expect(transcript.pages).toHaveLength(MAX_PAGES);
  expect(transcript.isCut).toBe(true);
  expect(pageTexts(transcript).at(-1)).toBe('end');
});

test('ends only a line that is open', () => {
  const transcript = new Transcript();
  transcript.endLine();
  transcript.write({ text: 'a', stream: 'stdout' });
  transcript.endLine();
  transcript.endLine();
  expect(pageTexts(transcript)).toEqual(['a\n']);
});
