/** Lints our Python code and checks its format, with Ruff's WebAssembly build. `--write` formats and sorts imports. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const FOLDERS = ['e2e', 'src', 'tools', 'workers'];

const ruff = new Workspace(
  {
    'line-length': 120,
    'target-version': 'py314',
    lint: {
      select: ['ANN', 'B', 'C4', 'E', 'F', 'I', 'PIE', 'RET', 'RUF', 'SIM', 'UP', 'W'],
      // Users' objects and type hints can be anything, and Pyright checks what is done with them.
      // A long list of words reads better as one text that is split.
      ignore: ['ANN401', 'SIM905'],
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

const paths = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
).filter((path) => path.endsWith('.py'));
const problems = [];
for (const path of paths) {
  if (process.argv.includes('--write')) writeFileSync(path, ruff.format(withSortedImports(readFileSync(path, 'utf8'))));
  const source = readFileSync(path, 'utf8');
  for (const { start_location: start, code, message } of ruff.check(source)) {
    problems.push(`${path}:${start.row}:${start.column}: ${code} ${message}`);
  }
  if (ruff.format(source) !== source) problems.push(`${path}: Not formatted. Run \`node tools/ruff.js --write\`.`);
}
console.log(problems.length > 0 ? problems.join('\n') : `Checked ${paths.length} Python files.`);
process.exitCode = problems.length > 0 ? 1 : 0;
