import { parseSignature } from '../../engine/arguments/signature';
import { DataError } from '../../engine/errors';
import { byName, type DeclaredLibrary, LibraryInstance } from '../../engine/keywords/declare';
import { collectKeywords } from '../../engine/keywords/found-keywords';
import type { Library } from '../../engine/keywords/library';
import type { Task } from '../../engine/task';
import { PyError } from '../../values/errors';
import { safeStr } from '../../values/robot-view';
import { isTruthy } from '../../values/truth';
import type { Value } from '../../values/value';
import { toSeconds } from '../seconds';
import type { Server } from './client';
import { describeKeywords } from './descriptions';
import { remoteKeyword } from './keywords';

const INTRODUCTION = `Uses the keywords of a server, which can be on another machine and in any language, through XML-RPC.

The library has no keywords of its own. It asks the server for them when it is imported, so the server must be running
by then. To use several servers, give each import a name with \`\`AS\`\`.

| *** Settings ***
| Library    Remote    https://robot.example.com/orders    30 seconds    AS    Orders

= Import arguments =

| =Argument= | =Meaning= |
| \`\`uri\`\` | The server's address. Without a scheme it gets \`\`http://\`\`, and without a path \`\`/RPC2\`\`. |
| \`\`timeout\`\` | How long to wait for each answer. Without it there is no limit. |

= In the browser =

Robopad asks before a project first contacts a server. The server must accept requests from this page (CORS), which
few do by default. \`\`robopad run\`\` has no such limits.`;

const NAME = 'Remote';
const SIGNATURE = ['uri = http://127.0.0.1:8270', 'timeout = None'] as const;
const ARGUMENTS = parseSignature(SIGNATURE);

export const remote: DeclaredLibrary = {
  name: NAME,
  doc: INTRODUCTION,
  args: ARGUMENTS,
  // Its keywords are the server's, so they do not give way to those of other libraries.
  standard: false,
  describe: () => [],
  *open(given, { host, run }): Task<Library> {
    const { uri, timeout } = byName<typeof SIGNATURE>(ARGUMENTS, given);
    const server = serverAt(safeStr(uri), timeout);
    const keywords = collectKeywords(
      yield* describeKeywords(host, server),
      (description) => remoteKeyword(server, description),
      (text) => run.log.report({ level: 'ERROR', text: `Error in library '${NAME}': ${text}` }),
    );
    const instance = new LibraryInstance(NAME);
    return { keywords, instance: () => instance };
  },
};

function serverAt(address: string, timeout: Value): Server {
  const uri = address.includes('://') ? address : `http://${address}`;
  try {
    const seconds = isTruthy(timeout) ? toSeconds(timeout) : 0;
    return { uri, timeout: seconds > 0 ? seconds * 1000 : undefined };
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    const args = `[ ${address} | ${safeStr(timeout)} ]`;
    throw new DataError(`Initializing library '${NAME}' with arguments ${args} failed: ValueError: ${error.message}`);
  }
}
