import { DataError } from '../errors';

const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\.)*)"|[\\^`]\r?\n|\\(["'\\\s*?$;&|()<>[\]])|([^"'])|./gsu;

/**
 * Splits text into words as a shell would, without expanding anything. A backslash escapes only what is special to a
 * shell, so Windows paths survive, and a line may be continued in the manner of sh, cmd or PowerShell.
 */
export function splitShellWords(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const [piece, space, singleQuoted, doubleQuoted, escaped, plain] of text.matchAll(PIECE)) {
    if (piece === '"' || piece === "'") throw new DataError(`Parsing '${text}' failed: No closing quotation`);
    const content = singleQuoted ?? doubleQuoted?.replace(/\\(["\\$])/g, '$1') ?? escaped ?? plain;
    if (content !== undefined) word = (word ?? '') + content;
    else if (space !== undefined && word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

/** The reverse of `splitShellWords`, fit to paste into a POSIX shell. */
export function joinShellWords(words: readonly string[]): string {
  return words
    .map((word) => (/^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
