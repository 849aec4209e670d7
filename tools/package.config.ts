import { defineConfig } from 'vitest/config';

/** Checks the package as users get it: packed, and installed outside the checkout. */
export default defineConfig({
  test: { include: ['tools/package.check.ts'], testTimeout: 300_000, hookTimeout: 900_000 },
});
