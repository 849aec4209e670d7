/** Lints our Python code and checks its format, with Ruff's WebAssembly build. `--write` formats and sorts imports. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const PACKAGES = 'src/extensions/python/packages';

const ruff = new Workspace(
  {
    'line-length': 120,
    'target-version': 'py314',
    lint: {
      select: ['ANN', 'B', 'C4', 'E', 'F', 'I', 'PIE', 'RET', 'RUF', 'SIM', 'UP', 'W'],
      // Users' objects and type hints can be anything, and Pyright checks what is done with them.
      ignore: ['ANN401'],
      isort: { 'known-first-party': ['robopad', 'robot'], 'combine-as-imports': true },
    },
  },
  PositionEncoding.Utf16,
);

/** @param {string} source */
function withSortedImports(source) {
  const edit = ruff.check(source).find((/** @type {{ code: string }} */ { code }) => code === 'I001')?.fix?.edits[0];
  if (!edit) return source;
  const lines = source.split(/(?<=\n)/);
  return [...lines.slice(0, edit.location.row - 1), edit.content, ...lines.slice(edit.end_location.row - 1)].join('');
}

const names = readdirSync(PACKAGES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.py'));
const problems = [];
for (const path of names.map((name) => join(PACKAGES, name))) {
  if (process.argv.includes('--write')) writeFileSync(path, ruff.format(withSortedImports(readFileSync(path, 'utf8'))));
  const source = readFileSync(path, 'utf8');
  for (const { start_location: start, code, message } of ruff.check(source)) {
    problems.push(`${path}:${start.row}:${start.column}: ${code} ${message}`);
  }
  if (ruff.format(source) !== source) problems.push(`${path}: Not formatted. Run \`node tools/ruff.js --write\`.`);
}
console.log(problems.length > 0 ? problems.join('\n') : `Checked ${names.length} Python files.`);
process.exitCode = problems.length > 0 ? 1 : 0;
