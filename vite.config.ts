import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offline } from './tools/offline.ts';
import { resultTemplate } from './tools/result-template.ts';
import { sandboxModules } from './tools/sandbox-modules.ts';

export default defineConfig({
  // Relative addresses let the site work under any path.
  base: './',
  plugins: [
    react(),
    sandboxModules(),
    resultTemplate(),
    offline(),
    { ...optimizeLocales.vite({ locales: ['en-US'] }), enforce: 'pre' },
  ],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    license: { fileName: 'third-party-licenses.md' },
    // Monaco is one large chunk by design: it loads after the shell has painted.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
