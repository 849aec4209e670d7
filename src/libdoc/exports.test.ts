import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedByName } from './building/library';
import { exportLibrary } from './exports';
import { ARBITRARY_LIBRARY, keywordDoc, libraryDoc } from './fixtures/libraries';
import { readSpec } from './specs/read-spec';

const generated = new Date('2026-03-29T14:05:30.250Z');
const SETTINGS = { seed: 9, numRuns: 60 };

test.each(['JSON', 'XML'])('a raw %s spec reads back as it was written', (format) => {
  const property = fc.property(ARBITRARY_LIBRARY, (given) => {
    const library = { ...given, format: 'ROBOT' };
    const read = readSpec(`a.${format}`, exportLibrary(library, format, { generated, specTexts: 'RAW' }));
    const essentials = ({ name, doc, version, inits, keywords, types }) =>
      JSON.parse(
        JSON.stringify(
          { name, doc, version, inits, keywords: sortedByName(keywords), types: sortedByName(types) },
          (key, value) => (/^(summary|source)$/.test(key) ? undefined : value),
        ),
      );
    expect(essentials(read)).toEqual(essentials(library));
  });
  fc.assert(property, SETTINGS);
});

test.each([
  ['XML', 'ROBOT', 'ROBOT', '**a**'],
  ['LIBSPEC', 'TEXT', 'HTML', '<p style="white-space: pre-wrap">**a**</p>'],
  ['XML', 'MARKDOWN', 'HTML', '<p><strong>a</strong></p>'],
  ['JSON', 'REST', 'HTML', '<p><strong>a</strong></p>'],
])('%s of %s texts holds %s', (output, format, held, doc) => {
  const text = exportLibrary(libraryDoc({ format, keywords: [keywordDoc('K', { doc: '**a**' })] }), output, {
    generated,
  });
  expect(text).toContain('2026-03-29T14:05:30+00:00');
  expect(readSpec(`a.${output}`, text)).toMatchObject({ format: held, keywords: [{ doc, summary: '**a**' }] });
});

test("no text adds to a page's scripts or structure", () => {
  const property = fc.property(ARBITRARY_LIBRARY, (library) => {
    const page = exportLibrary(library, 'HTML', { generated });
    const entries = library.keywords.filter((keyword) => !keyword.private).length + library.types.length;
    expect([page.split('</script>').length - 1, page.split(/<article id="[^"<>]*" data-entry/).length - 1]).toEqual([
      1,
      entries,
    ]);
  });
  fc.assert(property, SETTINGS);
});

test('a page can have a fixed theme and Finnish words', () => {
  const page = exportLibrary(libraryDoc({ keywords: [keywordDoc('K')] }), 'HTML', {
    generated,
    theme: 'dark',
    language: 'fi',
  });
  expect(page).toContain('<html lang="fi" data-theme="dark">');
  expect(page).toContain('<section id="Keywords"><h2>Avainsanat</h2>');
});
