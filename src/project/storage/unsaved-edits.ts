/** Edits that have not reached the database, as text that a closing page can still store at once. */
import * as v from 'valibot';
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

/** `undefined` when the text is damaged or in a later format. */
export function readUnsavedEdits(text: string): UnsavedEdits | undefined {
  const parsed = v.safeParse(WrittenEdits, text);
  if (!parsed.success) return undefined;
  const { id, origin, bases, project } = parsed.output;
  return { id, origin, bases, project };
}

function writeFile([path, content]: [string, FileContent]): WrittenFile {
  if (typeof content === 'string') return { path, text: content };
  return { path, base64: btoa(Array.from(content, (byte) => String.fromCharCode(byte)).join('')) };
}

function readFiles(files: readonly WrittenFile[]): Map<string, FileContent> {
  const bytesOf = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  return new Map(files.map((file) => [file.path, 'text' in file ? file.text : bytesOf(file.base64)]));
}
