/** `npm run bench` measures everything, and `npm run bench -- cli page` those parts. See docs/performance.md. */
import { cpus } from 'node:os';
import { type Figure, formatFigure } from './figures';

const PARTS: Readonly<Record<string, () => Promise<{ measure(): AsyncIterable<Figure> }>>> = {
  cli: () => import('./cli'),
  python: () => import('./python'),
  page: () => import('./page'),
  log: () => import('./log'),
  debugging: () => import('./debugging'),
  language: () => import('./language'),
  links: () => import('./links'),
  projects: () => import('./projects'),
};

// With this set, Node reads every certificate at each start, which has nothing to do with what is measured.
delete process.env.NODE_EXTRA_CA_CERTS;

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined)
  throw new Error(`There is no part '${unknown}'. Choose from ${Object.keys(PARTS).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const [name, load] of Object.entries(PARTS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`\n${name}`);
  for await (const figure of (await load()).measure()) console.log(formatFigure(figure));
}
