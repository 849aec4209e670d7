import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The site is built beside the command, which npm installs as a link. */
export function siteDirectory(): string {
  return join(dirname(realpathSync(process.argv[1] ?? '.')), 'site');
}
