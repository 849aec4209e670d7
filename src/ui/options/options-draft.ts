import { DataError } from '../../engine/errors';
import type { CommandLine } from '../../engine/options/command-line';
import { formatRobotCommand, parseRobotCommand, splitRobotCommand } from '../../engine/options/robot-command';
import type { RunOptions } from '../../engine/options/run-options';
import { joinShellWords } from '../../engine/options/shell-words';
import { formatEnvironment, parseEnvironment } from '../../project/environment-text';
import type { Project, RunSettings } from '../../project/project';
import { argumentSourcesOf } from '../../project/running/run-request';

/** The panel's two texts. The fields are only a view of the command line, so the two can never disagree. */
export interface Draft {
  readonly command: string;
  readonly environment: string;
}

export type Reading<Value> =
  { readonly value: Value; readonly error?: never } | { readonly value?: never; readonly error: string };

export function toDraft({ commandLine, environment }: RunSettings): Draft {
  return { command: joinShellWords(['robot', ...commandLine]), environment: formatEnvironment(environment) };
}

export function readCommand({ command }: Draft, project: Project): Reading<CommandLine<RunOptions>> {
  // ROBOT_OPTIONS is left out: a field's change would copy its options into the command line.
  return attempt(() => parseRobotCommand(command, { ...argumentSourcesOf(project), environment: new Map() }));
}

export function readEnvironment({ environment }: Draft): Reading<RunSettings['environment']> {
  return attempt(() => parseEnvironment(environment));
}

export function withCommand(draft: Draft, command: CommandLine<RunOptions>): Draft {
  return { ...draft, command: formatRobotCommand(command) };
}

/** For a draft that reads without an error. */
export function toRunSettings({ command, environment }: Draft): RunSettings {
  return { commandLine: splitRobotCommand(command), environment: parseEnvironment(environment) };
}

function attempt<Value>(read: () => Value): Reading<Value> {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof DataError) return { error: error.message };
    throw error;
  }
}
