import type { ConsoleText, Tone } from './console-text';

const COLOR_CODES: Readonly<Record<Tone, number>> = { PASS: 32, FAIL: 31, ERROR: 31, SKIP: 33, WARN: 33 };

/** The text with escape codes for its colour and, if `links` are wanted, for its link. */
export function toAnsi({ text, tone, link }: ConsoleText, links: boolean): string {
  if (tone) return `\x1b[${COLOR_CODES[tone]}m${text}\x1b[0m`;
  if (link === undefined || !links) return text;
  const path = link.replace(/^\//, '').split('/').map(encodeURIComponent).join('/').replaceAll('%3A', ':');
  return `\x1b]8;;file:///${path}\x1b\\${text}\x1b]8;;\x1b\\`;
}
