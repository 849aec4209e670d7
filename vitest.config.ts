import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,workers,tools}/**/*.test.{ts,tsx}'],
    // The code under test keeps no global state, so files can share a worker and its loaded modules.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
