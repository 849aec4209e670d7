import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  fullyParallel: true,
  // By default two cores would get one worker, which spends much of its time waiting.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: Boolean(process.env.CI),
  // A test that needed a retry is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  // Generous, so that a busy machine is not taken for a fault.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: process.env.ROBOPAD_TEST_URL,
    viewport: { width: 1440, height: 860 },
    launchOptions: { executablePath: process.env.CHROMIUM_PATH },
    // Saving the site for offline use would take time from every test. offline.spec.ts allows it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
});
