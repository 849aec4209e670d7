import { DataError } from '../../../engine/errors';
import { splitRobotCommand } from '../../../engine/options/robot-command';
import { toRunRequest } from '../../running/run-request';
import type { Files } from '../course';

/** The words of a command line, which is tried out against the files that it may name. */
export function readOptions(text: string, files: Files, report: (message: string) => void): string[] {
  try {
    const commandLine = splitRobotCommand(text);
    toRunRequest({ name: '', files, openFile: undefined, runSettings: { commandLine, environment: [] } });
    return commandLine;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    report(`The options are invalid: ${error.message}`);
    return [];
  }
}
