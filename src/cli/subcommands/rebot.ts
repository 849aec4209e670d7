/** `robopad rebot`: post-processing of results. */

import { DataError } from '../../engine/errors';
import type { Host } from '../../engine/host';
import { parseCommandLine } from '../../engine/options/command-line';
import { type Disk, expandPathPattern, readDocOption, readMetadataOption } from '../../engine/options/option-paths';
import { writeProblem, writeResultFile } from '../../results/console/console-text';
import { combineSuites } from '../../results/rebot/combine';
import { configureSuite, type SuiteChanges } from '../../results/rebot/configure';
import { RebotError } from '../../results/rebot/errors';
import { mergeSuites } from '../../results/rebot/merge';
import { reduceResult } from '../../results/rebot/reduce';
import { toStore, toSuiteTree } from '../../results/rebot/suite-tree';
import { countTests } from '../../results/statistics/totals';
import type { ResultStore } from '../../results/store/result-store';
import { EXIT_CODES } from '../exit-codes';
import { printInformation } from '../help';
import { createNodeHost } from '../host/node-host';
import { userCodeSetup } from '../host/user-code';
import { modifyResult } from '../outputs/modify-result';
import { writeOutputs } from '../outputs/outputs';
import { openTerminal, type Terminal } from '../terminal';
import { commonMode, type Input, readInput } from './rebot-inputs';
import { REBOT_COMMAND, REBOT_OPTION_GROUPS, type RebotOptions } from './rebot-options';

const USAGE = `Usage: robopad rebot [options] OUTPUTS

Reads output.xml or output.json files, which may be gzipped or zipped, and writes a log and a report.
Several are combined under a new suite, unless --merge is given. The exit code counts the failed tests.`;

export async function main(words: readonly string[]): Promise<number> {
  const host = createNodeHost();
  const { options, operands } = parseCommandLine(REBOT_COMMAND, words, host);
  if (options.show) {
    printInformation(options.show, USAGE, REBOT_OPTION_GROUPS);
    return options.statusRc ? EXIT_CODES.informationShown : 0;
  }
  checkRequest(options, operands);

  const terminal = openTerminal(options);
  const inputs: Input[] = [];
  for (const path of operands.flatMap((operand) => expandPathPattern(operand, host))) {
    const input = await readInput(path);
    for (const notice of input.notices) writeProblem(terminal.write, 'WARN', `${path}: ${notice}`);
    inputs.push(input);
  }
  const result = await modified(processInputs(inputs, options, host), options, host, terminal);
  const files = await writeOutputs(result, { ...options, removeKeywords: [], flattenKeywords: [] });
  for (const { kind, path } of files) writeResultFile(terminal.write, kind, path);
  terminal.flush();
  return options.statusRc ? Math.min(countTests(result).failed, EXIT_CODES.manyFailures) : 0;
}

function checkRequest(options: RebotOptions, operands: readonly string[]): void {
  if (operands.length === 0) throw new DataError('Expected at least 1 argument, got 0.');
  if (!(options.output ?? options.log ?? options.report ?? options.xunit)) throw new DataError('No outputs created.');
}

function processInputs(inputs: readonly Input[], options: RebotOptions, disk: Disk): ResultStore {
  const rpa = options.rpa ?? commonMode(inputs);
  const stores = inputs.map(({ store, format }) =>
    reduceResult(store, { flattenKeywords: options.flattenKeywords, flatteningLosesArguments: format === 'xml' }),
  );
  const roots = stores.map((store) => ({ ...toSuiteTree(store), rpa }));
  try {
    const root = configureSuite(options.merge ? mergeSuites(roots) : combineSuites(roots), changesOf(options, disk));
    return reduceResult(toStore(root, stores), { removeKeywords: options.removeKeywords, logLevel: options.logLevel });
  } catch (error) {
    throw error instanceof RebotError ? new DataError(error.message) : error;
  }
}

async function modified(
  result: ResultStore,
  options: RebotOptions,
  host: Host,
  terminal: Terminal,
): Promise<ResultStore> {
  if (options.preRebotModifiers.length === 0) return result;
  const { PythonSession } = await import('../../extensions/python/session');
  const python = new PythonSession(
    userCodeSetup(host, options.pythonPath, (text, stream) => terminal.write({ stream, text })),
  );
  return modifyResult(result, python, options.preRebotModifiers, options.processEmptySuite).finally(terminal.flush);
}

function changesOf(options: RebotOptions, disk: Disk): SuiteChanges {
  const { name, doc, metadata, setTags, suites, tests, include, exclude, startTime, endTime } = options;
  const unlessEmpty = (patterns: readonly string[]): readonly string[] | undefined =>
    patterns.length > 0 ? patterns : undefined;
  return {
    name,
    doc: doc && readDocOption(doc, disk),
    metadata: metadata.map((text) => readMetadataOption(text, disk)),
    setTags,
    selection: { suites: unlessEmpty(suites), tests: unlessEmpty(tests), include, exclude },
    allowEmpty: options.processEmptySuite,
    startTime,
    endTime,
  };
}
