import { accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { parseCommandLine } from '../../engine/options/command-line';
import { type Command, flag, multiple } from '../../engine/options/option';
import { fileKindOf } from '../../language/file-kinds';
import { formatText } from '../../language/format';
import { type DecodedSource, decodeSource } from '../../syntax/decode';
import { findLanguage, type Language } from '../../syntax/languages';
import { plural } from '../../text/wording';
import { encode } from '../../values/codecs/codecs';
import { PyError } from '../../values/errors';
import { INFORMATION_OPTIONS, type InformationOptions, printInformation } from '../help';
import { onDisk } from '../host/node-files';
import { openTerminal } from '../terminal';
import { findDataPaths, readBytes } from './data-paths';

interface FormatOptions extends InformationOptions {
  readonly check: boolean | undefined;
  readonly languages: readonly string[];
}

const FORMAT_COMMAND: Command<FormatOptions> = {
  defaults: { check: undefined, languages: [] },
  table: [
    flag('check', { name: 'check', help: 'Change nothing, and exit with 1 if a file needs formatting.' }),
    multiple(
      'languages',
      { name: 'language', placeholder: 'name|code', help: 'Also accept data in this language.' },
      (text, reject) => (findLanguage(text) ? text : reject(`No language with name '${text}' found.`)),
    ),
    ...INFORMATION_OPTIONS,
  ],
};

export async function main(words: readonly string[]): Promise<number> {
  const { options, operands } = parseCommandLine(FORMAT_COMMAND, words);
  if (options.show) {
    printInformation(options.show, 'Usage: robopad format [options] PATHS', { Options: FORMAT_COMMAND.table });
    return 0;
  }
  const files = findDataPaths(operands, /\.(robot|resource|tsv|txt)$/i);
  const languages = options.languages.flatMap((name) => findLanguage(name) ?? []);
  const terminal = openTerminal();
  let changed = 0;
  let failed = 0;
  for (const { shown, path } of files) {
    try {
      const bytes = formatFile(path, languages);
      if (!bytes) continue;
      if (!options.check) replaceFile(path, bytes);
      changed++;
      terminal.write({ stream: 'stdout', text: `${shown}\n` });
    } catch (error) {
      if (!(error instanceof PyError)) throw error;
      failed++;
      terminal.write({ stream: 'stderr', text: `${shown} was left as it is: ${error.message}\n` });
    }
  }
  const outcome = options.check ? 'would be formatted' : 'formatted';
  terminal.write({ stream: 'stderr', text: `${changed} of ${files.length} file${plural(files.length)} ${outcome}.\n` });
  terminal.flush();
  return failed > 0 || (options.check && changed > 0) ? 1 : 0;
}

/** The new contents in the file's own encoding, or `undefined` when they would be the same. */
function formatFile(path: string, languages: readonly Language[]): Uint8Array | undefined {
  const bytes = readBytes(path);
  const source = decodeSource(bytes);
  const text = formatText(source.text, { kind: fileKindOf(path), languages });
  if (text === source.text) return undefined;
  // In an unknown code page, what reads as a no-break space may be a letter or half of one.
  const isGuess = source.encoding === 'windows-1252' && source.text.includes('\xa0');
  if (isGuess || Buffer.compare(encodeLike(source, source.text), bytes) !== 0) {
    throw new PyError('UnicodeError', 'its encoding is not certain. Save it as UTF-8.');
  }
  return encodeLike(source, text);
}

const CODECS = {
  'utf-8': 'utf-8',
  'utf-16le': 'utf-16-le',
  'utf-16be': 'utf-16-be',
  'windows-1252': 'cp1252',
} as const;

function encodeLike({ encoding, hadByteOrderMark }: DecodedSource, text: string): Uint8Array {
  return encode(hadByteOrderMark ? `\uFEFF${text}` : text, CODECS[encoding], 'replace');
}

/** Through a temporary file, so that a full disk cannot cut the original short. */
function replaceFile(path: string, bytes: Uint8Array): void {
  onDisk(path, () => {
    const target = realpathSync(path);
    const temporary = `${target}.${process.pid}.tmp`;
    accessSync(target, constants.W_OK);
    try {
      writeFileSync(temporary, bytes, { mode: statSync(target).mode });
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}
