/** A project as Robot Framework's official playground describes it, whichever form of link led to it. */
import * as v from 'valibot';
import { DataError } from '../../../engine/errors';
import { robotArgsToWords } from '../../../engine/options/robot-command';
import { listItems } from '../../../text/wording';
import { findPathConflict } from '../../file-paths';
import type { FileContent } from '../../project';
import { checkPaths, firstToOpen, type LinkedProject, toProjectFiles } from '../linked-files';

/** What a `codeProject` and a config.json have in common. */
export const SHARED_FIELDS = {
  name: v.nullish(v.string(), ''),
  description: v.nullish(v.string(), ''),
  robotVersion: v.nullish(v.pipe(v.union([v.string(), v.number()]), v.transform(String)), ''),
  robotArgs: v.nullish(v.record(v.string(), v.unknown()), {}),
  requirements: v.nullish(v.array(v.string()), []),
};

export const FILE_FIELDS = { fileName: v.string(), hidden: v.nullish(v.boolean(), false) };

export interface PlaygroundProject {
  readonly name: string;
  /** Markdown. */
  readonly description: string;
  readonly files: readonly { readonly fileName: string; readonly content: FileContent; readonly hidden: boolean }[];
  readonly robotVersion: string;
  readonly robotArgs: Readonly<Record<string, unknown>>;
  readonly requirements: readonly string[];
  /** Sentences on what could not be read. */
  readonly remarks: readonly string[];
}

const DESCRIPTION_FILE = 'README.md';

/** Throws a DataError that starts with `subject` when the data does not fit the schema. */
export function checkShape<Output>(schema: v.GenericSchema<unknown, Output>, data: unknown, subject: string): Output {
  const parsed = v.safeParse(schema, data, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const field = v.getDotPath(parsed.issues[0]);
  throw new DataError(`${subject}${field === null ? '' : `: '${field}' is missing or invalid`}.`);
}

export function toLinkedProject(source: PlaygroundProject): LinkedProject {
  const files = toProjectFiles(source.files.map(({ fileName, content }) => [fileName, content]));
  const shown = checkPaths(source.files.filter(({ hidden }) => !hidden).map(({ fileName }) => fileName));
  if (source.description.trim() && !findPathConflict([...files.keys(), DESCRIPTION_FILE])) {
    files.set(DESCRIPTION_FILE, source.description);
  }
  const { words, remarks } = readArguments(source);
  const project = {
    name: source.name.trim() || 'Shared project',
    files,
    openFile: firstToOpen(shown) ?? firstToOpen([...files.keys()]),
    runSettings: { commandLine: words, environment: [] },
  };
  return { project, remarks: [...source.remarks, ...describeUnmetWishes(source), ...remarks] };
}

function readArguments({ robotArgs }: PlaygroundProject): { words: string[]; remarks: string[] } {
  try {
    return { words: robotArgsToWords(robotArgs), remarks: [] };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { words: [], remarks: [`Its run options were left out (${error.message}).`] };
  }
}

function describeUnmetWishes({ robotVersion, requirements }: PlaygroundProject): string[] {
  return [
    /\d/.test(robotVersion) &&
      !/^v?7(\.4(?!\d)|$)/.test(robotVersion) &&
      `It asks for Robot Framework ${robotVersion}; Robopad behaves as 7.4.`,
    requirements.length > 0 && `It asks for packages that Robopad does not install: ${listItems(requirements)}.`,
  ].filter((remark) => remark !== false);
}
