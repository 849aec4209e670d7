import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const home = mkdtempSync(join(tmpdir(), 'robopad-package-'));
const robopad = join(home, 'node_modules', '.bin', 'robopad');

function inHome(command: string, ...words: string[]): string {
  return execFileSync(command, words, { cwd: home, encoding: 'utf8' });
}

/** With `PACKAGE_SOURCE=git` it is the last commit, which npm builds as it installs it. Otherwise it is dist/. */
function packageSource(): string {
  if (process.env.PACKAGE_SOURCE === 'git') return `git+${pathToFileURL('.')}`;
  const packed = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', home]);
  return join(home, String(packed).trim().split('\n').at(-1) ?? '');
}

beforeAll(() => {
  cpSync('tools/fixtures/user-project', home, { recursive: true });
  writeFileSync(join(home, 'package.json'), '{ "private": true, "type": "module" }');
  inHome('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', packageSource());
});

afterAll(() => rmSync(home, { recursive: true }));

test('robopad run runs Python and TypeScript, and writes a log', () => {
  expect(inHome(robopad, 'run', '--outputdir', 'results', 'tea.robot')).toContain('2 tests, 2 passed, 0 failed');
  expect(readFileSync(join(home, 'results', 'log.html'), 'utf8')).toContain('<!doctype html>');
});

test('robopad serve serves the page and what it needs for Python', async () => {
  const server = spawn(robopad, ['serve', '--port', '0'], { cwd: home });
  try {
    const url = /http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '';
    expect(await (await fetch(url)).text()).toContain('<div id="root">');
    const files = readdirSync(join(home, 'node_modules/robopad/dist/site'), { recursive: true, encoding: 'utf8' });
    const python = await fetch(new URL(files.find((name) => /pyodide.*\.wasm$/.test(name)) ?? 'missing', url));
    expect(python.headers.get('Content-Type')).toBe('application/wasm');
    expect(WebAssembly.validate(await python.arrayBuffer())).toBe(true);
  } finally {
    server.kill();
  }
});

test('a program that uses the API passes the type checker and runs', () => {
  const compiler = resolve('node_modules/typescript/bin/tsc');
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023'];
  execFileSync(process.execPath, [compiler, ...options, 'program.ts'], { cwd: home, stdio: 'inherit' });
  expect(inHome(process.execPath, 'program.js').trim().split('\n')).toEqual([
    'Sections: settings (Name), tests (One)',
    'Started: Python, TypeScript, Declared',
    'Read back: Python PASS seen, TypeScript PASS seen, Declared PASS seen',
    'Refused: true',
  ]);
  expect(readFileSync(join(home, 'log.html'), 'utf8')).toContain('<!doctype html>');
});

test('CommonJS and ES modules get the same exports', () => {
  const names = 'DataError,fail,keyword,log,parse,readResult,run,runKeyword,skip,visit,writeResult';
  const required = "Object.keys(require('robopad')).sort().join()";
  expect(inHome(process.execPath, '--input-type=commonjs', '-p', required).trim()).toBe(names);
  const imported = `import { ${names} } from 'robopad'; console.log([${names}].every(Boolean))`;
  expect(inHome(process.execPath, '--input-type=module', '-e', imported).trim()).toBe('true');
});
