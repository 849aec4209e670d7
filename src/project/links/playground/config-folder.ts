/** A folder on a web server whose config.json lists a project's files, and the official examples, which are such folders. */
import * as v from 'valibot';
import { DataError } from '../../../engine/errors';
import { decodeSource } from '../../../syntax/decode';
import { decodeFile } from '../../file-content';
import { addressIn, type Download } from '../download';
import { checkPaths } from '../linked-files';
import { checkShape, FILE_FIELDS, type PlaygroundProject, SHARED_FIELDS } from './playground-project';

const EXAMPLES = 'https://robotframework.org/live/Examples';
const FILES_AT_ONCE = 6;

const Config = v.object({ ...SHARED_FIELDS, files: v.array(v.object(FILE_FIELDS)) });
const ExampleIndex = v.array(v.object({ name: v.string(), dir: v.string() }));

/** `address` is the folder's, or its config.json's. */
export async function readConfigFolder(address: URL, download: Download): Promise<PlaygroundProject> {
  const folder = new URL(address);
  folder.pathname = folder.pathname.replace(/\/config\.json$/, '');
  const config = await readJson(Config, addressIn(folder, 'config.json'), download);
  const paths = checkPaths(config.files.map(({ fileName }) => fileName));
  const wanted = paths.map((fileName, index) => ({ fileName, hidden: config.files[index]?.hidden === true }));
  const files: PlaygroundProject['files'][number][] = [];
  for (let start = 0; start < wanted.length; start += FILES_AT_ONCE) {
    const batch = wanted.slice(start, start + FILES_AT_ONCE).map(async (file) => {
      return { ...file, content: decodeFile(file.fileName, await download(addressIn(folder, file.fileName))) };
    });
    files.push(...(await Promise.all(batch)));
  }
  return { ...config, files, ...(await readDescription(folder, config.description, download)) };
}

export async function readExample(name: string, download: Download): Promise<PlaygroundProject> {
  const examples = new URL(EXAMPLES);
  const index = await readJson(ExampleIndex, addressIn(examples, 'index.json'), download);
  const example = index.find((entry) => entry.name === name);
  if (example === undefined) throw new DataError(`The official playground has no example named '${name}'.`);
  return readConfigFolder(addressIn(examples, example.dir), download);
}

/** The project runs without its description, so a failure here is only a remark. */
async function readDescription(
  folder: URL,
  path: string,
  download: Download,
): Promise<Pick<PlaygroundProject, 'description' | 'remarks'>> {
  if (path.trim() === '') return { description: '', remarks: [] };
  try {
    const [tidy = path] = checkPaths([path]);
    return { description: decodeSource(await download(addressIn(folder, tidy))).text, remarks: [] };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { description: '', remarks: [`Its description was left out. ${error.message}`] };
  }
}

async function readJson<Output>(
  schema: v.GenericSchema<unknown, Output>,
  address: URL,
  download: Download,
): Promise<Output> {
  const { text } = decodeSource(await download(address));
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  if (!json.success) throw new DataError(`${address} is not valid JSON.`);
  return checkShape(schema, json.output, `${address} is not in the official playground's format`);
}
