import { defineConfig } from 'vitest/config';

/** Checks the last build in an installed Firefox. */
export default defineConfig({
  test: {
    include: ['tools/firefox.check.ts'],
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 200 } },
  },
});
