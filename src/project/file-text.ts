import { decodeSource } from '../syntax/decode';
import type { FileContent } from './project';

/** A file as text with plain line ends and no byte-order mark, however it was saved. */
export function textOf(content: FileContent): string {
  const text = typeof content === 'string' ? content : decodeSource(content).text;
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
