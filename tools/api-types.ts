/** Writes the package's type declarations to dist/types: those of src/api/index.ts and of what they refer to. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';

const DESTINATION = 'dist/types';
const PUBLIC = /^(api\/|extensions\/javascript\/(robopad|listeners\/types)$)/;

const emitted = mkdtempSync(join(tmpdir(), 'robopad-types-'));
try {
  const compiler = ['node_modules/typescript/bin/tsc', '--project', 'tools/api-types.json', '--outDir', emitted];
  execFileSync(process.execPath, compiler, { stdio: 'inherit' });
  rmSync(DESTINATION, { recursive: true, force: true });
  const modules = new Set(['api/index']);
  for (const name of modules) {
    if (!PUBLIC.test(name)) throw new Error(`The API's types refer to src/${name}, which would then be public too.`);
    // Declarations that are written by hand are not emitted.
    const path = join(existsSync(join('src', `${name}.d.ts`)) ? 'src' : emitted, `${name}.d.ts`);
    cpSync(path, join(DESTINATION, `${name}.d.ts`));
    for (const [, target = ''] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+)/g)) {
      modules.add(posix.join(posix.dirname(name), target));
    }
  }
} finally {
  rmSync(emitted, { recursive: true });
}
