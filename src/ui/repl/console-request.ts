import { DEFAULT_RUN_OPTIONS } from '../../engine/options/run-options';
import { fileKindOf, isRobotData } from '../../language/file-kinds';
import { type Project, toRunPath } from '../../project/project';
import type { RunRequest } from '../../project/running/protocol';
import { toRunRequest } from '../../project/running/run-request';
import { escapeCell } from '../../syntax/escapes';
import { isSuiteFile } from '../editor/gutter/suite-files';

export interface ConsoleSuite {
  /** In the project, where there need not be such a file. */
  readonly path: string;
  readonly text: string;
  /** The file whose keywords and variables the console has. */
  readonly context: string | undefined;
}

/** The suite that the console works in: the open one, or else a new one, which imports the open resource file. */
export function consoleSuiteOf({ files, openFile = '' }: Project): ConsoleSuite {
  const open = files.get(openFile);
  if (typeof open === 'string' && isSuiteFile(openFile)) return { path: openFile, text: open, context: openFile };
  let path = 'console.robot';
  for (let count = 2; files.has(path); count++) path = `console_${count}.robot`;
  if (!isRobotData(openFile) || fileKindOf(openFile) !== 'resource') return { path, text: '', context: undefined };
  return { path, text: `*** Settings ***\nResource    ${escapeCell(openFile)}\n`, context: openFile };
}

/** Of the project's options, only those apply that say what names mean. Throws a DataError when they are invalid. */
export function toConsoleRequest(project: Project, { path, text }: ConsoleSuite): RunRequest {
  const { files, environment, options } = toRunRequest(project);
  const { variables, variableFiles, pythonPath, languages, logLevel } = options;
  return {
    files: { ...files, [toRunPath(path)]: text },
    environment,
    paths: [toRunPath(path)],
    options: { ...DEFAULT_RUN_OPTIONS, variables, variableFiles, pythonPath, languages, logLevel, runEmptySuite: true },
    debug: 'console',
  };
}
