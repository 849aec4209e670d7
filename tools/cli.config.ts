import { defineConfig } from 'vite';

/** Bundles the `robopad` command into dist/cli.js, with the parts that load on demand in dist/cli/. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist',
    emptyOutDir: false,
    rolldownOptions: {
      output: { entryFileNames: 'cli.js', chunkFileNames: 'cli/[name].js' },
    },
  },
});
