import { openDB } from 'idb';
import * as v from 'valibot';
import type { Project } from '../project';
import {
  DATABASE_NAME,
  DATABASE_VERSION,
  type Database,
  ProjectRecord,
  type Reading,
  readRecord,
  STORE_NAMES,
  type Stores,
  UnreadableError,
  VersionRecord,
  type Writing,
} from './records';
import {
  readProject,
  removeProject,
  type SaveOutcome,
  type SaveRequest,
  type StoredProject,
  saveProject,
} from './save-project';
import { readState, type StoredState } from './snapshots';
import { addVersion, clearVersions, readVersions } from './versions';

export type StorageProblem = 'full' | 'blocked' | 'unreadable';

export function toStorageProblem(error: unknown): StorageProblem {
  const name = error instanceof Error ? error.name : '';
  if (error instanceof UnreadableError || name === 'VersionError') return 'unreadable';
  return name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export interface Listing {
  readonly records: readonly ProjectRecord[];
  readonly unreadableIds: readonly string[];
}

/** Some browsers neither open a database nor refuse to. */
const OPEN_TIMEOUT_MILLISECONDS = 5000;

interface Connection {
  readonly opening: Promise<Database>;
  readonly timeUp: Promise<undefined>;
}

/** The visitor's projects in IndexedDB. Every method rejects when the storage does: see `toStorageProblem`. */
export class ProjectDatabase {
  private connection: Connection | undefined;
  private readonly now: () => number;

  constructor(now: () => number = Date.now) {
    this.now = now;
  }

  list(): Promise<Listing> {
    return this.read(async (transaction) => {
      const store = transaction.objectStore('projects');
      const [ids, stored] = await Promise.all([store.getAllKeys(), store.getAll()]);
      const records = stored.filter((record) => v.is(ProjectRecord, record));
      const readable = new Set(records.map(({ id }) => id));
      return { records, unreadableIds: ids.filter((id) => !readable.has(id)) };
    });
  }

  load(id: string): Promise<StoredProject | undefined> {
    return this.read((transaction) => readProject(transaction, id));
  }

  save(request: SaveRequest): Promise<SaveOutcome | undefined> {
    return this.write((transaction) => saveProject(transaction, request, this.now()));
  }

  remove(id: string): Promise<void> {
    return this.write((transaction) => removeProject(transaction, id));
  }

  /** Removes a project unless an edit has put it in the list meanwhile. */
  removeUnlisted(id: string): Promise<void> {
    return this.withRecord(id, async (transaction, { isListed }) => {
      if (!isListed) await removeProject(transaction, id);
    });
  }

  /** From old to new. */
  versions(id: string): Promise<VersionRecord[]> {
    return this.read((transaction) => readVersions(transaction, id));
  }

  /** `undefined` when history has been thinned or cleared since the version was listed. */
  loadVersion(id: string, number: number, known?: StoredState): Promise<Project | undefined> {
    return this.read(async (transaction) => {
      const stored = await transaction.objectStore('versions').get([id, number]);
      if (stored === undefined) return undefined;
      return (await readState(transaction, id, readRecord(VersionRecord, stored).snapshot, known)).project;
    });
  }

  /** Adds the stored state to the history. */
  keepVersion(id: string, label: string): Promise<void> {
    return this.withRecord(id, (transaction, record) => addVersion(transaction, record, label, this.now()));
  }

  clearHistory(id: string): Promise<void> {
    return this.withRecord(id, clearVersions);
  }

  private withRecord(id: string, work: (transaction: Writing, record: ProjectRecord) => Promise<void>): Promise<void> {
    return this.write(async (transaction) => {
      const stored = await transaction.objectStore('projects').get(id);
      if (stored !== undefined) await work(transaction, readRecord(ProjectRecord, stored));
    });
  }

  private read<Result>(work: (transaction: Reading) => Promise<Result>): Promise<Result> {
    return this.use((database) => complete(database.transaction(STORE_NAMES, 'readonly'), work));
  }

  private write<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
    return this.use((database) => complete(database.transaction(STORE_NAMES, 'readwrite'), work));
  }

  /** After a failure the next use connects anew, since browsers drop connections, as when site data is cleared. */
  private async use<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    this.connection ??= this.connect();
    const { connection } = this;
    try {
      const database = await Promise.race([connection.opening, connection.timeUp]);
      if (database) return await work(database);
    } catch (error) {
      if (this.connection === connection) this.disconnect();
      throw error;
    }
    // The attempt is kept, so later uses fail at once until it does answer.
    throw new Error('The storage does not answer.');
  }

  private connect(): Connection {
    const opening = openDB<Stores>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade(database): void {
        database.createObjectStore('projects', { keyPath: 'id' });
        database.createObjectStore('versions', { keyPath: ['projectId', 'number'] });
        database.createObjectStore('contents');
      },
      blocking: () => this.disconnect(),
      terminated: () => this.disconnect(),
    });
    return { opening, timeUp: new Promise((resolve) => setTimeout(resolve, OPEN_TIMEOUT_MILLISECONDS)) };
  }

  private disconnect(): void {
    this.connection?.opening.then((database) => database.close()).catch(() => undefined);
    this.connection = undefined;
  }
}

/** Resolves once the transaction has committed. If `work` fails, nothing that it wrote stays. */
async function complete<Transaction extends Reading | Writing, Result>(
  transaction: Transaction,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  try {
    return (await Promise.all([work(transaction), transaction.done]))[0];
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // The browser has aborted it already.
    }
    // A full disk is the transaction's error, while its requests only say that they were aborted.
    throw transaction.error ?? error;
  }
}
