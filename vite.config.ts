import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the site work under any path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    // Monaco is one large chunk by design: it loads after the shell has painted.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
