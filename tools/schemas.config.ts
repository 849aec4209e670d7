import { defineConfig } from 'vitest/config';

/** Checks that need Robot Framework's schemas, from the folder that `SCHEMA_DIRECTORY` names. */
export default defineConfig({ test: { include: ['tools/schemas.check.ts'], testTimeout: 60_000 } });
