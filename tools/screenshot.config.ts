import { defineConfig } from '@playwright/test';
import browserTests from '../playwright.config';

/** Runs screenshot.ts with the browser tests' own server and browser. */
export default defineConfig(browserTests, {
  testDir: '.',
  testMatch: 'screenshot.ts',
  outputDir: '../test-results',
  globalSetup: '../e2e/support/global-setup.ts',
  use: { viewport: { width: 1360, height: 720 }, deviceScaleFactor: 1.5 },
});
