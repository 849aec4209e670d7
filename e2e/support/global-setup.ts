import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { serveSite } from '../../src/cli/serve/site-server';
import { provideChromium } from './chromium';

/** Serves the production build under a sub-path. The test workers read what it sets through playwright.config.ts. */
export default async function setUp(): Promise<() => Promise<void>> {
  const folder = fileURLToPath(new URL('../../dist/site', import.meta.url));
  if (!existsSync(folder)) throw new Error('There is no build to test. Run `npm run build` first.');
  process.env.CHROMIUM_PATH = provideChromium();
  const port = Number(process.env.ROBOPAD_TEST_PORT ?? 0);
  const site = await serveSite({ folder, host: '127.0.0.1', port, basePath: '/tools/robopad/' });
  process.env.ROBOPAD_TEST_URL = site.url;
  return site.close;
}
