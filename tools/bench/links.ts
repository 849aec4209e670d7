/** How long links are beside the official playground's, and how soon one that unpacks without end is refused. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import LZString from 'lz-string';
import { DataError } from '../../src/engine/errors';
import { type Link, toAddress } from '../../src/project/links/address';
import { toSealedText } from '../../src/project/links/envelope';
import { packProject } from '../../src/project/links/packed-project';
import { readLink } from '../../src/project/links/read-link';
import { DEFAULT_RUN_SETTINGS, type Project } from '../../src/project/project';
import { WELCOME_PROJECT } from '../../src/project/welcome';
import { type Figure, median } from './figures';
import { suiteText } from './workloads';

const GALLERY = 'src/project/examples/gallery';

export async function* measure(): AsyncGenerator<Figure> {
  const gallery = readdirSync(GALLERY).map(readExample);
  const groups = {
    'One test': [projectOf('Hello', [['hello.robot', suiteText('hello')]])],
    'The first-visit example': [WELCOME_PROJECT],
    [`The median of ${gallery.length} examples`]: gallery,
  };
  for (const [name, projects] of Object.entries(groups)) {
    yield { label: `${name}: link`, value: median(projects.map(ownLength)), unit: 'characters' };
    yield {
      label: `${name}: the official playground's`,
      value: median(projects.map(officialLength)),
      unit: 'characters',
    };
  }
  const shares = gallery.map((project) => (100 * ownLength(project)) / officialLength(project));
  yield {
    label: "The examples' largest share of the official length",
    value: Math.max(...shares),
    unit: '%',
    atMost: 100,
  };
  const zeros = toSealedText(deflateRawSync(Buffer.alloc(700_000_000)));
  yield await refusal('Refusing a link of 700 MB unpacked, CPU time', { form: 'project', value: zeros });
  const letters = readFileSync('src/project/links/playground/fixtures/oversized-link.txt', 'utf8').trim();
  yield await refusal('Refusing an official link of 47 MB unpacked, CPU time', { form: 'codeProject', value: letters });
}

function readExample(name: string): Project {
  const folder = join(GALLERY, name);
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return projectOf(
    name,
    paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
}

function projectOf(name: string, files: readonly (readonly [path: string, text: string])[]): Project {
  return { name, files: new Map(files), openFile: files[0]?.[0], runSettings: DEFAULT_RUN_SETTINGS };
}

/** Both lengths leave out the page's own address. */
function ownLength(project: Project): number {
  return toAddress({ form: 'project', value: packProject(project) }, '').length;
}

/** With only the fields that it must have, which favours it. */
function officialLength({ name, files }: Project): number {
  const content = { name, files: [...files].map(([fileName, text]) => ({ fileName, content: text })) };
  return `?codeProject=${LZString.compressToEncodedURIComponent(JSON.stringify(content))}`.length;
}

async function refusal(label: string, link: Link): Promise<Figure> {
  const before = process.cpuUsage();
  const outcome = await readLink(link, '').catch((error: unknown) => error);
  const { user, system } = process.cpuUsage(before);
  if (!(outcome instanceof DataError && outcome.message.includes('holds more than the limit'))) {
    throw new Error(`The link was not refused for its size: ${outcome}`);
  }
  return { label, value: (user + system) / 1000, unit: 'ms', atMost: 1000 };
}
