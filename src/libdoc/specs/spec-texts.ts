import {
  createFormatter,
  docWithExample,
  formatIntroduction,
  formatTypeDoc,
  introductionOf,
} from '../markup/formatter';
import { summaryOf } from '../markup/plain-text';
import type { KeywordDoc, LibraryDoc } from '../model';

/** The library with its texts as a spec file holds them. The schemas know no Markdown, so that is always converted. */
export function withSpecTexts(library: LibraryDoc, texts: 'RAW' | 'HTML'): LibraryDoc {
  const converts = texts === 'HTML' || library.format === 'MARKDOWN';
  const formatter = createFormatter(library);
  const convert = (keyword: KeywordDoc): KeywordDoc => ({
    ...keyword,
    summary: summaryOf(keyword, library.format),
    doc: converts ? formatter(docWithExample(keyword)) : docWithExample(keyword),
  });
  return {
    ...library,
    format: converts ? 'HTML' : library.format,
    doc: converts ? formatIntroduction(library, formatter) : introductionOf(library),
    inits: library.inits.map(convert),
    keywords: library.keywords.map(convert),
    types: library.types.map((type) => (converts ? { ...type, doc: formatTypeDoc(type, formatter) } : type)),
  };
}

/** In UTC and whole seconds. */
export function formatGenerated(time: Date): string {
  return `${time.toISOString().slice(0, 19)}+00:00`;
}
