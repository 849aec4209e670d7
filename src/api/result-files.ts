import { basename, extname } from 'node:path';
import { OutputFile } from '../cli/outputs-file';
import { pageMaker } from '../cli/outputs-pages';
import { readInput } from '../cli/rebot-inputs';
import { siteDirectory } from '../cli/site-directory';
import { DEFAULT_RUN_OPTIONS } from '../engine/options/run-options';
import { writeResult as writeStore } from '../results/writing/write-result';
import type { Result } from './result';
import { toStore, toTree } from './result-tree';

export interface ReadResult extends Result {
  /** What is wrong with the file although it could be read: that it was cut short, say. */
  notices: readonly string[];
}

/** Reads an output.xml or an output.json, which may be gzipped or zipped. */
export async function readResult(path: string): Promise<ReadResult> {
  const { store, notices } = await readInput(path);
  return { ...toTree(store), notices };
}

export type ResultFormat = 'xml' | 'json' | 'xunit' | 'log' | 'report';

const FILE_KINDS = { xml: 'Output', json: 'Output', xunit: 'XUnit', log: 'Log', report: 'Report' } as const;

/** Without a format, the file's name decides: `.json`, `report.html`, any other `.html` for a log, and else XML. */
export async function writeResult(result: Result, path: string, format: ResultFormat = formatOf(path)): Promise<void> {
  if (!Object.hasOwn(FILE_KINDS, format)) {
    throw new TypeError(`Unknown format '${format}'. Expected one of ${Object.keys(FILE_KINDS).join(', ')}.`);
  }
  const store = toStore(result);
  const file = new OutputFile(FILE_KINDS[format], path);
  try {
    if (format === 'log' || format === 'report')
      file.write(pageMaker(store, DEFAULT_RUN_OPTIONS, siteDirectory())(format));
    else writeStore(store, format, file.write);
  } finally {
    file.close();
  }
}

function formatOf(path: string): ResultFormat {
  const extension = extname(path).toLowerCase();
  if (extension === '.html') return basename(path).toLowerCase() === 'report.html' ? 'report' : 'log';
  return extension === '.json' ? 'json' : 'xml';
}
