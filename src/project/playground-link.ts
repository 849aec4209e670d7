/** The `?codeProject=` links of Robot Framework's official playground. */
import LZString from 'lz-string';
import * as v from 'valibot';
import { DataError } from '../engine/errors';
import { robotArgsToWords } from '../engine/options/robot-command';
import { listItems } from '../text/wording';
import { findPathConflict, findPathProblem, tidyPath } from './file-paths';
import type { Project } from './project';

/** Unpacking can take the square of a link's length in time and memory. */
export const MAX_LINK_LENGTH = 50_000;
const MAX_UNPACKED_LENGTH = 5_000_000;

const LinkContent = v.object({
  name: v.nullish(v.string(), ''),
  description: v.nullish(v.string(), ''),
  files: v.array(v.object({ fileName: v.string(), content: v.nullish(v.string(), '') })),
  derivedProject: v.nullish(v.boolean(), false),
  robotVersion: v.nullish(v.string(), ''),
  robotArgs: v.nullish(v.record(v.string(), v.unknown()), {}),
  requirements: v.nullish(v.array(v.string()), []),
});
type LinkContent = v.InferOutput<typeof LinkContent>;

export interface LinkedProject {
  readonly project: Project;
  /** Sentences on what the link asks for and does not get. */
  readonly remarks: readonly string[];
}

/** Throws a DataError that says what is wrong with the link. */
export function readPlaygroundLink(packed: string): LinkedProject {
  const content = unpack(packed);
  const files = readFiles(content);
  const { words, remarks } = readArguments(content);
  const paths = [...files.keys()];
  const project = {
    name: content.name.trim() || 'Shared project',
    files,
    openFile: paths.find((path) => /\.robot$/i.test(path)) ?? paths[0],
    runSettings: { commandLine: words, environment: [] },
  };
  return { project, remarks: [...describeUnmetWishes(content), ...remarks] };
}

function unpack(packed: string): LinkContent {
  if (packed.length > MAX_LINK_LENGTH) {
    throw new DataError(`It is longer than the limit of ${MAX_LINK_LENGTH.toLocaleString('en')} characters.`);
  }
  const text = decompress(packed);
  if (text.length > MAX_UNPACKED_LENGTH) {
    throw new DataError(`It holds more than the limit of ${MAX_UNPACKED_LENGTH.toLocaleString('en')} characters.`);
  }
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  if (!json.success) throw new DataError('It is cut off or damaged. Ask the sender for the whole link.');
  const content = v.safeParse(LinkContent, json.output);
  if (content.success) return content.output;
  const field = v.getDotPath(content.issues[0]);
  throw new DataError(`It does not hold a project${field === null ? '' : `: '${field}' is missing or invalid`}.`);
}

/** For damaged input lz-string returns null, returns nothing or throws, by chance. */
function decompress(packed: string): string {
  try {
    return LZString.decompressFromEncodedURIComponent(packed) ?? '';
  } catch {
    return '';
  }
}

function readFiles({ files, description }: LinkContent): Map<string, string> {
  const entries = files.map(({ fileName, content }): [string, string] => [tidyPath(fileName), content]);
  const paths = entries.map(([path]) => path);
  const problem = paths.map(findPathProblem).find(Boolean) ?? findPathConflict(paths);
  if (problem) throw new DataError(`One of its files cannot be used. ${problem}`);
  if (description.trim() && !findPathConflict([...paths, 'README.md'])) entries.push(['README.md', description]);
  return new Map(entries);
}

function readArguments({ robotArgs }: LinkContent): { words: string[]; remarks: string[] } {
  try {
    return { words: robotArgsToWords(robotArgs), remarks: [] };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { words: [], remarks: [`Its run options were left out (${error.message}).`] };
  }
}

function describeUnmetWishes({ name, derivedProject, robotVersion, requirements }: LinkContent): string[] {
  return [
    derivedProject && `It holds only the files that were changed in the official example '${name}'.`,
    /^\d/.test(robotVersion) &&
      !/^7\.4(?!\d)/.test(robotVersion) &&
      `It asks for Robot Framework ${robotVersion}; Robopad behaves as 7.4.`,
    requirements.length > 0 && `It asks for packages that Robopad does not install: ${listItems(requirements)}.`,
  ].filter((remark) => remark !== false);
}
