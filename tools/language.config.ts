import { defineConfig } from 'vitest/config';

/** Checks the language service against the conformance corpus, in the folder that `CORPUS_DIRECTORY` names. */
export default defineConfig({ test: { include: ['tools/language.check.ts'], testTimeout: 300_000 } });
