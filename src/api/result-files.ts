import { basename, extname } from 'node:path';
import { OutputFile } from '../cli/outputs/output-file';
import { pageMaker } from '../cli/outputs/pages';
import { siteDirectory } from '../cli/site-directory';
import { readInput } from '../cli/subcommands/rebot-inputs';
import { DEFAULT_RUN_OPTIONS } from '../engine/options/run-options';
import { writeResult as writeStore } from '../results/writing/write-result';
import { toResult } from './from-engine';
import type { Result } from './result';
import { toStore } from './to-engine';

/**
 * Reads an output.xml or an output.json, which may be gzipped or zipped. `notices` tell what is wrong with a file that
 * could be read all the same: that it was cut short, say.
 */
export async function readResult(path: string): Promise<Result & { notices: string[] }> {
  const { store, notices } = await readInput(path);
  return { ...toResult(store), notices: [...notices] };
}

type Format = 'xml' | 'json' | 'xunit' | 'log' | 'report';

export interface WriteOptions {
  /** By default the file's name decides: `report.html`, `xunit.xml`, any other `.html` for a log, `.json`, or else XML. */
  readonly format?: Format;
}

const FILE_KINDS = { xml: 'Output', json: 'Output', xunit: 'XUnit', log: 'Log', report: 'Report' } as const;
const FORMATS_BY_NAME = new Map<string, Format>([
  ['report.html', 'report'],
  ['xunit.xml', 'xunit'],
  ['.html', 'log'],
  ['.json', 'json'],
]);

/** An invalid result is refused before the file is touched. */
export async function writeResult(result: Result, path: string, options: WriteOptions = {}): Promise<void> {
  if (Object(options) !== options) throw new TypeError("'writeResult' takes its options as an object: { format }.");
  const { format = formatOf(path) } = options;
  if (!Object.hasOwn(FILE_KINDS, format)) {
    throw new TypeError(`Unknown format '${format}'. Expected one of ${Object.keys(FILE_KINDS).join(', ')}.`);
  }
  const store = toStore(result);
  const file = new OutputFile(FILE_KINDS[format], path);
  try {
    if (format === 'log' || format === 'report') {
      file.write(pageMaker(store, DEFAULT_RUN_OPTIONS, siteDirectory())(format));
    } else {
      writeStore(store, format, file.write);
    }
  } finally {
    file.close();
  }
}

function formatOf(path: string): Format {
  const name = basename(path).toLowerCase();
  return FORMATS_BY_NAME.get(name) ?? FORMATS_BY_NAME.get(extname(name)) ?? 'xml';
}
