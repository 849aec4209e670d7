import { decodeSource, type SourceEncoding } from '../syntax/decode';
import { splitExtension } from '../text/paths';
import type { FileContent } from './project';

const TEMPLATES: Record<string, string> = {
  '.robot': '*** Test Cases ***\nMy Test\n    Log    Hello!\n',
  '.resource': '*** Keywords ***\nMy Keyword\n    Log    Hello!\n',
};

/** What a new file starts with. */
export function starterText(path: string): string {
  if (/(^|\/)__init__\.robot$/i.test(path)) return '*** Settings ***\n';
  return TEMPLATES[splitExtension(path)[1].toLowerCase()] ?? '';
}

/** Text when the bytes are UTF-8 without a NUL, which turns back into the same bytes. */
export function toFileContent(bytes: Uint8Array): FileContent {
  if (bytes.includes(0)) return bytes;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return bytes;
  }
}

export function toBytes(content: FileContent): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

export interface SavedFile {
  readonly content: FileContent;
  /** Set when the text was in another encoding than UTF-8. */
  readonly convertedFrom?: SourceEncoding;
}

/**
 * Sources become UTF-8, the only encoding that Robot Framework reads them in. Data files keep their bytes, because a
 * suite may read them as bytes or name their encoding.
 */
export function readSavedFile(path: string, bytes: Uint8Array): SavedFile {
  const extension = splitExtension(path)[1].toLowerCase();
  const isSource = SOURCE_EXTENSIONS.has(extension);
  const found = isSource || OLD_SUITE_EXTENSIONS.has(extension) ? findText(bytes) : undefined;
  if (found === undefined || declaresEncoding(found) || !(isSource || SECTION_HEADER.test(found.text))) {
    return { content: toFileContent(bytes) };
  }
  const content = withEditableLineEnds(found.text);
  return found.encoding === 'utf-8' ? { content } : { content, convertedFrom: found.encoding };
}

const SOURCE_EXTENSIONS = new Set(
  '.robot .resource .rbt .rsrc .rst .rest .md .markdown .args .py .js .mjs .ts .mts .json .yaml .yml'.split(' '),
);
/** Such a file is a source only if it has sections. */
const OLD_SUITE_EXTENSIONS = new Set(['.txt', '.tsv']);
const SECTION_HEADER = /^(\| +)?\*+ ?\p{L}[\p{L} ]*\*/mu;

export interface FoundText {
  readonly text: string;
  readonly encoding: SourceEncoding;
}

/** The text that the bytes spell in one of the encodings that editors save, unless they look binary. */
export function findText(bytes: Uint8Array): FoundText | undefined {
  const { text, encoding } = decodeSource(bytes);
  // Any bytes decode as Windows-1252 or UTF-16, so for those the result has to look like text.
  const notText = encoding === 'utf-8' ? /\0/ : /[^\P{Cc}\t\n\f\r]|\uFFFD/u;
  return notText.test(text) ? undefined : { text, encoding };
}

/** Python and XML files can name their encoding. Converting such a file would make it lie. */
export function declaresEncoding({ text, encoding }: FoundText): boolean {
  const head = text.slice(0, 400);
  const name = (/^(?:.*\r?\n)?[ \t]*#.*coding[:=][ \t]*([\w.-]+)/.exec(head) ??
    /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(head))?.[1];
  return encoding !== 'utf-8' && name !== undefined && !/^utf[-_]?8/i.test(name);
}

/** The editor keeps LF and CRLF as they are, but has no place for the lone CR of old Macs. */
export function withEditableLineEnds(text: string): string {
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}
