import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { DataError } from '../../engine/errors';
import { parseCommandLine } from '../../engine/options/command-line';
import { asInteger, type Command, single } from '../../engine/options/option';
import { INFORMATION_OPTIONS, type InformationOptions, printInformation } from '../help';
import { siteDirectory } from '../site-directory';
import { greet } from './greeting';
import { type RunningSite, serveSite } from './site-server';

interface ServeOptions extends InformationOptions {
  /** `undefined` takes the usual port, or any free one when that is busy. */
  readonly port: number | undefined;
  readonly host: string;
}

const USUAL_PORT = 7400;

const SERVE_COMMAND: Command<ServeOptions> = {
  defaults: { port: undefined, host: '127.0.0.1' },
  table: [
    single(
      'port',
      {
        name: 'port',
        short: 'p',
        placeholder: 'number',
        help: `Default: ${USUAL_PORT}, or a free one if that is busy.`,
      },
      (text, reject) => {
        const port = asInteger(text, reject);
        return port >= 0 && port <= 65_535 ? port : reject(`Expected 0 to 65535, got ${port}.`);
      },
    ),
    single(
      'host',
      { name: 'host', placeholder: 'address', help: 'Default: 127.0.0.1. With 0.0.0.0 other computers can connect.' },
      // To Node an empty host means every address.
      (text, reject) => text.trim() || reject('Expected an address.'),
    ),
    ...INFORMATION_OPTIONS,
  ],
};

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'the port needs more rights. Choose one above 1023 with --port',
  EADDRNOTAVAIL: 'that address does not belong to this computer',
  ENOTFOUND: 'there is no such host',
};

/** Serves until the process is interrupted. */
export async function main(words: readonly string[]): Promise<number> {
  const { options, operands } = parseCommandLine(SERVE_COMMAND, words);
  if (options.show) {
    printInformation(options.show, 'Usage: robopad serve [options]', { Options: SERVE_COMMAND.table });
    return 0;
  }
  if (operands.length > 0) throw new DataError(`Expected only options, got '${operands[0]}'.`);
  const site = await listen(findSite(), options);
  process.stdout.write(`${greet(site.url, networkInterfaces)}Press Ctrl-C to stop.\n`);
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  await site.close();
  return 0;
}

function findSite(): string {
  const folder = siteDirectory();
  if (existsSync(join(folder, 'index.html'))) return folder;
  throw new DataError(`The playground is missing from '${folder}'. Build it with 'npm run build'.`);
}

async function listen(folder: string, { host, port }: ServeOptions): Promise<RunningSite> {
  try {
    return await serveSite({ folder, host, port: port ?? USUAL_PORT });
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    if (code === 'EADDRINUSE' && port === undefined) return listen(folder, { host, port: 0 });
    throw new DataError(`Cannot serve on ${host}:${port ?? USUAL_PORT}: ${LISTEN_PROBLEMS[code] ?? error}.`);
  }
}
