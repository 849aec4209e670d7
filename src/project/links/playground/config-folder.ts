/** A folder on a web server whose config.json lists a project's files, and the official examples, which are such folders. */
import * as v from 'valibot';
import { DataError } from '../../../engine/errors';
import type { SourceEncoding } from '../../../syntax/decode';
import { describeConversions } from '../../archive/incoming-files';
import { readSavedFile } from '../../file-content';
import { textOf } from '../../file-text';
import type { FileContent } from '../../project';
import { addressIn, type Download } from '../download';
import { checkPaths } from '../linked-files';
import { checkShape, FILE_FIELDS, type PlaygroundProject, SHARED_FIELDS } from './playground-project';

const EXAMPLES = 'https://robotframework.org/live/Examples';
const FILES_AT_ONCE = 6;

const Config = v.object({ ...SHARED_FIELDS, files: v.array(v.object(FILE_FIELDS)) });
const ExampleIndex = v.array(v.object({ name: v.string(), dir: v.string() }));

type ReadFile = (path: string) => Promise<FileContent>;

/** `address` is the folder's, or its config.json's. */
export async function readConfigFolder(address: URL, download: Download): Promise<PlaygroundProject> {
  const folder = new URL(address);
  folder.pathname = folder.pathname.replace(/\/config\.json$/, '');
  const converted = new Map<string, SourceEncoding>();
  const read: ReadFile = async (path) => {
    const { content, convertedFrom } = readSavedFile(path, await download(addressIn(folder, path)));
    if (convertedFrom) converted.set(path, convertedFrom);
    return content;
  };
  const config = parseJson(Config, await read('config.json'), addressIn(folder, 'config.json'));
  const paths = checkPaths(config.files.map(({ fileName }) => fileName));
  const wanted = paths.map((fileName, index) => ({ fileName, hidden: config.files[index]?.hidden === true }));
  const files: PlaygroundProject['files'][number][] = [];
  for (let start = 0; start < wanted.length; start += FILES_AT_ONCE) {
    const batch = wanted
      .slice(start, start + FILES_AT_ONCE)
      .map(async (file) => ({ ...file, content: await read(file.fileName) }));
    files.push(...(await Promise.all(batch)));
  }
  const { description, remarks } = await readDescription(config.description, read);
  return { ...config, files, description, remarks: [...remarks, ...describeConversions(converted)] };
}

export async function readExample(name: string, download: Download): Promise<PlaygroundProject> {
  const examples = new URL(EXAMPLES);
  const address = addressIn(examples, 'index.json');
  const index = parseJson(ExampleIndex, await download(address), address);
  const example = index.find((entry) => entry.name === name);
  if (example === undefined) throw new DataError(`The official playground has no example named '${name}'.`);
  return readConfigFolder(addressIn(examples, example.dir), download);
}

/** The project runs without its description, so a failure here is only a remark. */
async function readDescription(
  path: string,
  read: ReadFile,
): Promise<Pick<PlaygroundProject, 'description' | 'remarks'>> {
  if (path.trim() === '') return { description: '', remarks: [] };
  try {
    const [tidy = path] = checkPaths([path]);
    return { description: textOf(await read(tidy)), remarks: [] };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { description: '', remarks: [`Its description was left out. ${error.message}`] };
  }
}

function parseJson<Output>(schema: v.GenericSchema<unknown, Output>, content: FileContent, address: URL): Output {
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), textOf(content));
  if (!json.success) throw new DataError(`${address} is not valid JSON.`);
  return checkShape(schema, json.output, `${address} is not in the official playground's format`);
}
