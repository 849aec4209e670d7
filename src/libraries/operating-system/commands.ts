import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { type Task, waitFor } from '../../engine/task';
import { PyTuple } from '../../values/containers/tuple';

const COMMAND_DOC = 'It works only on the command line, not in the browser. See `Running commands`.';

export const commandKeywords = [
  keyword({
    name: 'Run',
    args: ['command: str'],
    doc: `Runs a shell command and returns its output.\n\n${COMMAND_DOC}`,
    example: '${output} =    Run    echo tea',
    *run({ command }, context) {
      return (yield* runCommand(command, context)).output;
    },
  }),
  keyword({
    name: 'Run And Return Rc',
    args: ['command: str'],
    doc: `Runs a shell command and returns its exit code, an integer from 0 to 255.\n\n${COMMAND_DOC}`,
    example: '${code} =    Run And Return Rc    echo tea\nShould Be Equal    ${code}    ${0}',
    *run({ command }, context) {
      return (yield* runCommand(command, context)).code;
    },
  }),
  keyword({
    name: 'Run And Return Rc And Output',
    args: ['command: str'],
    doc: `Runs a shell command and returns its exit code and its output.\n\n${COMMAND_DOC}`,
    example: '${code}    ${output} =    Run And Return Rc And Output    echo tea',
    *run({ command }, context) {
      const { code, output } = yield* runCommand(command, context);
      return new PyTuple([code, output]);
    },
  }),
];

function* runCommand(written: string, context: KeywordContext): Task<{ code: bigint; output: string }> {
  const start = context.host.runCommand;
  if (!start) {
    throw new KeywordFailure(
      "Running commands works only in Robopad's command line, because a browser cannot start other programs. " +
        "Download the project and run it with 'robopad run'.",
    );
  }
  const command = withErrorsInOutput(written);
  context.log(`Running command '${command}'.`);
  const { exitCode, output } = yield* waitFor((signal) => start(command, signal));
  return { code: BigInt(exitCode & 0xff), output: output.replaceAll('\r\n', '\n').replace(/\n$/, '') };
}

function withErrorsInOutput(command: string): string {
  if (command.includes('>')) return command;
  return command.endsWith('&') ? `${command.slice(0, -1)} 2>&1 &` : `${command} 2>&1`;
}
