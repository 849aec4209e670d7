import { decodeSource } from '../../syntax/decode';
import { resolvePath } from '../../text/paths';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { Host } from '../host';

/** Where a command line can take more words from. */
export interface ArgumentSources extends Pick<Host, 'files' | 'environment' | 'workingDirectory'> {
  readonly readStandardInput?: () => Uint8Array;
}

/** Replaces each `--argumentfile PATH` with the words in that file. */
export function expandArgumentFiles(
  words: readonly string[],
  sources: ArgumentSources,
  including: readonly string[] = [],
): string[] {
  const parts: string[][] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const path = isArgumentFileOption(word) && index + 1 < words.length ? words[++index] : attachedPath(word);
    if (path === undefined) {
      parts.push([word]);
      continue;
    }
    if (including.includes(path)) throw new DataError(`Processing argument file '${path}' failed: It includes itself.`);
    parts.push(expandArgumentFiles(readArgumentFile(path, sources), sources, [...including, path]));
  }
  return parts.flat();
}

function isArgumentFileOption(word: string): boolean {
  return word === '-A' || (word.startsWith('--') && word.toLowerCase().replaceAll('-', '') === 'argumentfile');
}

function attachedPath(word: string): string | undefined {
  if (word.startsWith('-A')) return word.slice(2) || undefined;
  const equals = word.indexOf('=');
  return equals > 0 && isArgumentFileOption(word.slice(0, equals)) ? word.slice(equals + 1) : undefined;
}

function readArgumentFile(path: string, sources: ArgumentSources): string[] {
  const text = readText(path, sources);
  const setting = /^#\s*expandvars:\s*(\S*)/i.exec(text)?.[1];
  const expand = setting !== undefined && !/^(false|no|off|0|none|)$/i.test(setting);
  return (expand ? expandVariables(text, path, sources.environment) : text).split(/\r\n?|\n/).flatMap(lineToWords);
}

function readText(path: string, { files, workingDirectory, readStandardInput }: ArgumentSources): string {
  const fail = (reason: string): never => {
    throw new DataError(`Opening argument file '${path}' failed: ${reason}`);
  };
  const absolute = resolvePath(workingDirectory, path);
  let bytes: Uint8Array;
  try {
    bytes = path.toUpperCase() === 'STDIN' && readStandardInput ? readStandardInput() : files.read(absolute);
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return fail(error.message.replace(`'${absolute}'`, () => `'${path}'`));
  }
  const { text, encoding } = decodeSource(bytes);
  return encoding === 'windows-1252' ? fail('The file must be saved as UTF-8.') : text;
}

function lineToWords(written: string): string[] {
  const line = written.trim();
  if (line === '' || line.startsWith('#')) return [];
  const separator = line.startsWith('-') ? line.search(/[ =]/) : -1;
  if (separator < 0) return [line];
  const value = line.slice(separator + 1);
  return [line.slice(0, separator), line[separator] === ' ' ? value.trim() : value];
}

function expandVariables(text: string, path: string, environment: ReadonlyMap<string, string>): string {
  const fail = (reason: string): never => {
    throw new DataError(`Processing argument file '${path}' failed: ${reason}`);
  };
  const syntax = /\$(?:\$|\{([^={}\n]*)(?:=([^{}\n]*))?\}|(\w*))/g;
  return text.replace(syntax, (match, braced?: string, fallback?: string, bare?: string) => {
    if (match === '$$') return '$';
    const name = braced ?? bare ?? '';
    if (!/^[A-Za-z_]\w*$/.test(name)) return fail(`Invalid variable name '${name}'.`);
    return environment.get(name) ?? fallback ?? fail(`Variable '${name}' does not exist.`);
  });
}
