/** How long links are beside the official playground's, and how soon one that unpacks without end is refused. */
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import LZString from 'lz-string';
import { DataError } from '../../src/engine/errors';
import { type Link, toAddress } from '../../src/project/links/address';
import { toSealedText } from '../../src/project/links/envelope';
import { packProject } from '../../src/project/links/packed-project';
import { readLink } from '../../src/project/links/read-link';
import { DEFAULT_RUN_SETTINGS, type Project } from '../../src/project/project';
import { WELCOME_PROJECT } from '../../src/project/welcome';
import type { Figure } from './figures';
import { suiteText } from './workloads';

export async function* measure(): AsyncGenerator<Figure> {
  for (const project of [
    withSuites('Hello', 'hello'),
    WELCOME_PROJECT,
    withSuites('Workloads', 'keywords', 'expressions', 'libraries'),
  ]) {
    const ours = toAddress({ form: 'project', value: packProject(project) }, '').length;
    const official = officialLink(project).length;
    yield {
      label: `${project.name}: link, after the page's address`,
      value: ours,
      unit: 'characters',
      atMost: official,
    };
    yield { label: `${project.name}: share of the official playground's`, value: (100 * ours) / official, unit: '%' };
  }
  const zeros = toSealedText(deflateRawSync(Buffer.alloc(700_000_000)));
  yield await refusal('Refusing a link of 700 MB unpacked, CPU time', { form: 'project', value: zeros });
  const letters = readFileSync('src/project/links/playground/fixtures/oversized-link.txt', 'utf8').trim();
  yield await refusal('Refusing an official link of 47 MB unpacked, CPU time', { form: 'codeProject', value: letters });
}

function withSuites(name: string, ...suites: Parameters<typeof suiteText>[0][]): Project {
  const files = new Map(suites.map((suite) => [`${suite}.robot`, suiteText(suite)]));
  return { name, files, openFile: [...files.keys()][0], runSettings: DEFAULT_RUN_SETTINGS };
}

/** With only the fields that it must have, which favours it. */
function officialLink({ name, files }: Project): string {
  const content = { name, files: [...files].map(([fileName, text]) => ({ fileName, content: text })) };
  return `?codeProject=${LZString.compressToEncodedURIComponent(JSON.stringify(content))}`;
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
