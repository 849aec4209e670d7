import { parseCommandLine } from '../../engine/options/command-line';
import type { Command } from '../../engine/options/option';
import { importSearchPath } from '../../engine/options/option-paths';
import { DEFAULT_RUN_OPTIONS, RUN_COMMAND, type RunOptions } from '../../engine/options/run-options';
import type { Diagnostic } from '../../language/protocol';
import { createLanguageService } from '../../language/service';
import { listSpecPaths } from '../../libdoc/specs/find-specs';
import { type DecodedSource, decodeSource } from '../../syntax/decode';
import { plural } from '../../text/wording';
import { INFORMATION_OPTIONS, type InformationOptions, printInformation } from '../help';
import { nodeFiles } from '../host/node-files';
import { openTerminal } from '../terminal';
import { absolutePath, findDataPaths, readBytes } from './data-paths';

const SHARED_WITH_RUN = ['variable', 'variablefile', 'pythonpath', 'language', 'prerunmodifier', 'listener'];

const CHECK_COMMAND: Command<RunOptions & InformationOptions> = {
  defaults: DEFAULT_RUN_OPTIONS,
  table: [...RUN_COMMAND.table.filter(({ name }) => SHARED_WITH_RUN.includes(name)), ...INFORMATION_OPTIONS],
};

type Report = Pick<Diagnostic, 'severity' | 'message' | 'explanation'> & {
  readonly range: Pick<Diagnostic['range'], 'start'>;
};

export async function main(words: readonly string[]): Promise<number> {
  const { options, operands } = parseCommandLine(CHECK_COMMAND, words);
  if (options.show) {
    printInformation(options.show, 'Usage: robopad check [options] PATHS', { Options: CHECK_COMMAND.table });
    return 0;
  }
  const files = findDataPaths(operands, /\.(robot|resource|tsv|txt|x?html?)$/i).map((file) => ({
    ...file,
    source: decodeSource(readBytes(file.path)),
  }));
  const workingDirectory = absolutePath('.');
  const disk = {
    files: nodeFiles,
    workingDirectory,
    environment: new Map([['PYTHONPATH', process.env.PYTHONPATH ?? '']]),
  };
  const searchPath = importSearchPath(options.pythonPath, disk);
  let specPaths: string[] | undefined;
  const listSpecs = (): string[] => {
    specPaths ??= listSpecPaths([...operands.map(absolutePath), workingDirectory, ...searchPath], nodeFiles);
    return specPaths;
  };
  const service = await createLanguageService({ ...options, workingDirectory, searchPath, readFile, listSpecs });
  for (const { path, source } of files) service.setFile(path, source.text);
  await service.prepare();
  const terminal = openTerminal();
  const counts = { error: 0, warning: 0, hint: 0 };
  for (const { shown, path, source } of files) {
    for (const report of [...checkEncoding(source), ...service.diagnostics(path)]) {
      counts[report.severity]++;
      terminal.write({ stream: 'stdout', text: formatReport(shown, report) });
    }
  }
  const summary = `${counts.error} error${plural(counts.error)}, ${counts.warning} warning${plural(counts.warning)}`;
  terminal.write({ stream: 'stderr', text: `Checked ${files.length} file${plural(files.length)}: ${summary}.\n` });
  terminal.flush();
  return counts.error > 0 ? 1 : 0;
}

function readFile(path: string): string | undefined {
  return nodeFiles.status(path)?.kind === 'file' ? decodeSource(readBytes(path)).text : undefined;
}

/** A run reads UTF-16 with a warning, and refuses a legacy code page. */
function checkEncoding({ encoding }: DecodedSource): Report[] {
  const range = { start: { line: 1, column: 1 } };
  if (encoding === 'utf-8') return [];
  return encoding === 'windows-1252'
    ? [{ range, severity: 'error', message: 'This file is not valid UTF-8. Save it as UTF-8.' }]
    : [
        {
          range,
          severity: 'warning',
          message: 'This file is saved as UTF-16. Robot Framework itself reads only UTF-8.',
        },
      ];
}

/** Always one line, so that editors and scripts can read it. */
function formatReport(path: string, { range: { start }, severity, message, explanation }: Report): string {
  const [heading = '', ...items] = message.split(/\n\s*/);
  const sentences = [heading, items.length > 0 ? `${items.join(', ').replace(/\.$/, '')}.` : '', explanation ?? ''];
  return `${path}:${start.line}:${start.column}: ${severity}: ${sentences.filter((text) => text !== '').join(' ')}\n`;
}
