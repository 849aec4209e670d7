import { build, type Plugin } from 'vite';
import type { LazyPackages } from '../src/engine/host';

/** The modules that the page fetches and hands to the sandbox, which can import nothing by itself. */
const ENTRIES: Record<'run' | 'python' | keyof LazyPackages, string> = {
  run: 'workers/run.ts',
  python: 'workers/packages/python.ts',
  yaml: 'workers/packages/yaml.ts',
  babel: 'workers/packages/babel.ts',
  sodium: 'workers/packages/sodium.ts',
  sucrase: 'workers/packages/sucrase.ts',
  results: 'workers/packages/results.ts',
  xpath: 'workers/packages/xpath.ts',
};

const MODULE_ID = 'virtual:sandbox-modules';
const RESOLVED_ID = `\0${MODULE_ID}`;
const DEV_PATH = '/@sandbox';

/** Bundles each entry into one file, and gives the page their addresses as `virtual:sandbox-modules`. */
export function sandboxModules(): Plugin {
  let isServing = false;
  return {
    name: 'sandbox-modules',

    // Vite's dev server never bundles, so each request builds afresh.
    configureServer(server): void {
      isServing = true;
      for (const [name, entry] of Object.entries(ENTRIES)) {
        server.middlewares.use(`${DEV_PATH}/${name}.js`, (_request, response, next) => {
          bundle(entry, false).then((code) => response.setHeader('Content-Type', 'text/javascript').end(code), next);
        });
      }
    },

    resolveId: (id) => (id === MODULE_ID ? RESOLVED_ID : undefined),

    async load(id): Promise<string | undefined> {
      if (id !== RESOLVED_ID) return undefined;
      const addressOf = async (name: string, entry: string): Promise<string> => {
        if (isServing) return `'${DEV_PATH}/${name}.js'`;
        const source = await bundle(entry, true);
        return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: `sandbox-${name}.js`, source })}`;
      };
      const pairs = Object.entries(ENTRIES).map(
        async ([name, entry]) => `['${name}', ${await addressOf(name, entry)}]`,
      );
      return `export const moduleAddresses = new Map([${await Promise.all(pairs)}]);`;
    },
  };
}

/** Vite would inline the 10 MB that Pyodide's loader names as a fallback. The page hands that file over. */
const withoutInlinedWasm: Plugin = {
  name: 'without-inlined-wasm',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('pyodide.asm.mjs')
      ? code.replace('new URL("pyodide.asm.wasm",', 'new URL(/* @vite-ignore */ "pyodide.asm.wasm",')
      : undefined,
};

async function bundle(entry: string, minify: boolean): Promise<string> {
  const results = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [withoutInlinedWasm],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        // Pyodide imports these only in Node, and its loader is generated code that trips the checks.
        external: [/^node:/, 'ws'],
        checks: { eval: false, commonJsVariableInEsm: false, bundlerTimings: false },
        output: { codeSplitting: false, minify },
      },
    },
  });
  const [result] = [results].flat();
  if (result === undefined || !('output' in result)) throw new Error(`Bundling ${entry} gave no output.`);
  return result.output[0].code;
}
