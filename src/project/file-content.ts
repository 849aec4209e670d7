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
