import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { IMPORT_FUNCTION } from '../src/cli/code-cache.ts';
import { buildPythonImage } from './python-image.ts';

/** With all that they import, these make one chunk. */
const ORDINARY_RUN =
  /src.(cli.subcommands.run|libraries.(collections|datetime|operating-system|string|xml).library)\.ts$/;

/** Where each `import(` that is left in a syntax tree starts, in source order. */
function importPositions(node: unknown): number[] {
  if (typeof node !== 'object' || node === null) return [];
  const own = 'type' in node && node.type === 'ImportExpression' && 'start' in node ? [Number(node.start)] : [];
  return [...own, ...Object.values(node).flatMap(importPositions)].sort((first, second) => first - second);
}

function warmUp(directory: string): void {
  const results = mkdtempSync(join(tmpdir(), 'robopad-warm-up-'));
  const words = ['run', '--nostatusrc', '-d', results, '-l', 'NONE', '-r', 'NONE', 'tools/cli-warm-up'];
  try {
    execFileSync(process.execPath, [join(directory, 'cli.js'), ...words], {
      env: { ...process.env, ROBOT_OPTIONS: '' },
    });
  } finally {
    rmSync(results, { recursive: true });
  }
}

/** Prepares the chunks for src/cli/code-cache.ts, and fills their caches by running a suite. */
const codeCaches: Plugin = {
  name: 'code-caches',
  renderStart({ dir = 'dist' }) {
    // V8 tells a stale cache only by the length of its source.
    rmSync(join(dir, 'cli'), { recursive: true, force: true });
  },
  renderChunk(code, { name }) {
    if (name === 'main' || !/\bimport\(/.test(code)) return null;
    const rewritten = importPositions(this.parse(code)).reduceRight(
      (text, start) => text.slice(0, start) + IMPORT_FUNCTION + text.slice(start + 'import'.length),
      code,
    );
    // The API's chunks are loaded by Node itself, which does not pass the function in.
    return `${rewritten}\nvar ${IMPORT_FUNCTION} = ${IMPORT_FUNCTION} ?? ((name) => import(name));\n`;
  },
  writeBundle({ dir = 'dist' }) {
    writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs" }\n');
    warmUp(dir);
  },
};

const pythonImage: Plugin = {
  name: 'python-image',
  async writeBundle({ dir = 'dist' }) {
    copyFileSync(await buildPythonImage(), join(dir, 'cli', 'python.image'));
  },
};

/** Bundles the `robopad` command into dist/cli.js. Its parts, which the API shares, go in dist/cli/. */
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['pyodide'] },
  plugins: [codeCaches, pythonImage],
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    license: { fileName: 'cli/third-party-licenses.md' },
    emptyOutDir: false,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: { main: 'src/cli/main.ts', commands: 'src/cli/commands.ts', api: 'src/api/index.ts' },
      output: {
        format: 'cjs',
        strict: true,
        charset: 'ascii',
        topLevelVar: false,
        // A call from one chunk into another goes through a getter, which costs a short run a sixth of its time.
        codeSplitting: { groups: [{ name: 'engine', test: ORDINARY_RUN }] },
        // Less to read at start-up. Names stay, for stack traces.
        minify: { compress: true, mangle: false },
        comments: { legal: true, annotation: false, jsdoc: false },
        entryFileNames: ({ name }) => (name === 'main' ? 'cli.js' : 'cli/[name].js'),
        chunkFileNames: 'cli/[name].js',
      },
    },
  },
});
