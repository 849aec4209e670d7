import { createHash } from 'node:crypto';
import react from '@vitejs/plugin-react';
import { build, type Plugin } from 'vite';
import { DATA_ELEMENT_ID, TEMPLATE_FILE } from '../src/results/html/page-data.ts';

/** Adds to the site the single-file page that log.html and report.html are made from. */
export function resultTemplate(): Plugin {
  return {
    name: 'result-template',

    configureServer(server): void {
      server.middlewares.use(`/${TEMPLATE_FILE}`, (_request, response, next) => {
        buildTemplate().then((html) => response.setHeader('Content-Type', 'text/html').end(html), next);
      });
    },

    async generateBundle(): Promise<void> {
      this.emitFile({ type: 'asset', fileName: TEMPLATE_FILE, source: await buildTemplate() });
    },
  };
}

async function buildTemplate(): Promise<string> {
  const results = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [react()],
    // A page opened from disk may not start module workers.
    worker: { format: 'iife' },
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { input: 'src/ui/standalone/main.tsx', output: { codeSplitting: false } },
    },
  });
  const files = [results].flat().flatMap((result) => ('output' in result ? result.output : []));
  const script = files.find((file) => file.type === 'chunk')?.code;
  const style = files.find((file) => file.type === 'asset' && file.fileName.endsWith('.css'));
  if (script === undefined || style?.type !== 'asset') throw new Error('The result page did not build.');
  // Either sequence would derail the HTML parser inside a script element.
  return page(script.replace(/<(?=\/script|!--)/gi, '\\x3C'), String(style.source));
}

function page(script: string, style: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${hash}'`,
    "style-src 'unsafe-inline'",
    "img-src 'self' file: data:",
    'worker-src blob:',
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Robopad">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<title>Robopad</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="root"><p style="margin: 0; padding: 24px">Loading the result… If this stays, the page is not allowed to run JavaScript, or the file was cut short.</p></div>
<script type="application/json" id="${DATA_ELEMENT_ID}"></script>
<script type="module">${script}</script>
</body>
</html>
`;
}
