/** Edits that have not reached the database, as text that a closing page can still store at once. */
import * as v from 'valibot';
import { fromBase64, toBase64 } from '../../text/base64';
import type { FileContent, Project } from '../project';
import { changedPaths } from '../project-changes';
import type { Bases } from './merge';
import { FORMAT, OUTLINE_FIELDS } from './records';

export interface UnsavedEdits {
  readonly id: string;
  readonly origin: string | undefined;
  readonly bases: Bases;
  readonly project: Project;
}

const WrittenFile = v.union([
  v.object({ path: v.string(), text: v.string() }),
  v.object({ path: v.string(), base64: v.pipe(v.string(), v.base64()) }),
]);
type WrittenFile = v.InferOutput<typeof WrittenFile>;

const WrittenProject = v.pipe(
  v.object({ ...OUTLINE_FIELDS, files: v.array(WrittenFile) }),
  v.transform((written): Project => ({ ...written, openFile: written.openFile, files: readFiles(written.files) })),
);

const WrittenEdits = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    format: v.literal(FORMAT),
    id: v.string(),
    origin: v.optional(v.string()),
    bases: v.tupleWithRest([WrittenProject], WrittenProject),
    project: WrittenProject,
  }),
);

/** localStorage takes about five million characters in all. */
const MAX_CONTENT_LENGTH = 4_000_000;

/** `undefined` when they are too large. With `isBaseStored`, the files that have not changed are left out. */
export function writeUnsavedEdits(edits: UnsavedEdits, isBaseStored: boolean): string | undefined {
  const { id, origin, bases, project } = edits;
  const needed = new Set([project.openFile, ...bases.flatMap((base) => changedPaths(base, project))]);
  const filesOf = ({ files }: Project): [string, FileContent][] =>
    [...files].filter(([path]) => !isBaseStored || needed.has(path));
  const length = [...bases, project].flatMap(filesOf).reduce((sum, [, content]) => sum + content.length, 0);
  if (length > MAX_CONTENT_LENGTH) return undefined;
  const write = (state: Project): object => ({ ...state, files: filesOf(state).map(writeFile) });
  return JSON.stringify({ format: FORMAT, id, origin, bases: bases.map(write), project: write(project) });
}

const NewerEdits = v.pipe(v.string(), v.parseJson(), v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT)) }));

/** `undefined` when the text is damaged, and `newer` when it is in a later format. */
export function readUnsavedEdits(text: string): UnsavedEdits | 'newer' | undefined {
  const parsed = v.safeParse(WrittenEdits, text);
  if (!parsed.success) return v.is(NewerEdits, text) ? 'newer' : undefined;
  const { id, origin, bases, project } = parsed.output;
  return { id, origin, bases, project };
}

function writeFile([path, content]: [string, FileContent]): WrittenFile {
  return typeof content === 'string' ? { path, text: content } : { path, base64: toBase64(content) };
}

function readFiles(files: readonly WrittenFile[]): Map<string, FileContent> {
  return new Map(files.map((file) => [file.path, 'text' in file ? file.text : fromBase64(file.base64)]));
}
