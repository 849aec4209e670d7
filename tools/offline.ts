import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Adds the web app manifest, and the service worker with its list of the site's files. */
export function offline(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/offline/worker',
    filename: 'service-worker.ts',
    // The page registers it, once the first load is over.
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      globPatterns: ['**/*'],
      globIgnores: ['manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'Robopad',
      short_name: 'Robopad',
      description: 'Write, run and explore Robot Framework suites in your browser.',
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: '#4353d9',
      background_color: '#ffffff',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
}
