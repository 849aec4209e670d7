/** What the database holds. docs/projects.md describes it, and fixtures/ has a copy of each format. */
import type { DBSchema, IDBPDatabase, IDBPTransaction } from 'idb';
import * as v from 'valibot';

export const DATABASE_NAME = 'robopad';
export const DATABASE_VERSION = 1;
export const FORMAT = 1;

/** All of a project but its files. */
export const OUTLINE_FIELDS = {
  name: v.string(),
  emptyFolders: v.optional(v.pipe(v.array(v.string()), v.readonly())),
  openFile: v.optional(v.string()),
  runSettings: v.object({
    commandLine: v.pipe(v.array(v.string()), v.readonly()),
    environment: v.pipe(v.array(v.pipe(v.tuple([v.string(), v.string()]), v.readonly())), v.readonly()),
  }),
};

/** A state of a project. Files name their contents by key, so that a save writes only the contents that changed. */
const Snapshot = v.object({
  ...OUTLINE_FIELDS,
  files: v.array(v.object({ path: v.string(), key: v.string(), size: v.number() })),
});
export type Snapshot = v.InferOutput<typeof Snapshot>;

export const ProjectRecord = v.object({
  format: v.literal(FORMAT),
  id: v.string(),
  origin: v.optional(v.string()),
  /** False for what has only been looked at. That is stored so that a reload returns to it. */
  isListed: v.boolean(),
  editedAt: v.number(),
  usedAt: v.number(),
  snapshot: Snapshot,
});
export type ProjectRecord = v.InferOutput<typeof ProjectRecord>;

export const VersionRecord = v.object({
  format: v.literal(FORMAT),
  projectId: v.string(),
  /** Grows from one version of a project to the next. */
  number: v.number(),
  editedAt: v.number(),
  keptAt: v.number(),
  /** Why it was kept, unless that was only the passing of time. */
  label: v.optional(v.string()),
  snapshot: Snapshot,
});
export type VersionRecord = v.InferOutput<typeof VersionRecord>;

export const StoredContent = v.union([v.string(), v.instance(Uint8Array)]);

export interface Stores extends DBSchema {
  projects: { key: string; value: unknown };
  versions: { key: [projectId: string, number: number]; value: unknown };
  contents: { key: [projectId: string, key: string]; value: unknown };
}

export const STORE_NAMES = ['projects', 'versions', 'contents'] as const;
export type Database = IDBPDatabase<Stores>;
export type Reading = IDBPTransaction<Stores, typeof STORE_NAMES, 'readonly' | 'readwrite'>;
export type Writing = IDBPTransaction<Stores, typeof STORE_NAMES, 'readwrite'>;

/** Every key of a project in `versions` or `contents`. An array sorts after all numbers and strings. */
export function keysOf(projectId: string): IDBKeyRange {
  return IDBKeyRange.bound([projectId], [projectId, []]);
}

/** Stored data that is damaged, or in a later format. It is never written over. */
export class UnreadableError extends Error {
  constructor() {
    super('The saved project is damaged, or it is from a newer Robopad.');
  }
}

export function readRecord<Schema extends v.GenericSchema>(schema: Schema, stored: unknown): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, stored);
  if (!parsed.success) throw new UnreadableError();
  return parsed.output;
}
