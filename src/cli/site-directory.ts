import { join } from 'node:path';

/** The site is built beside the folder of the bundle's chunks. */
export function siteDirectory(): string {
  return join(__dirname, '..', 'site');
}
