import type { Project } from '../project';
import { hasEdits } from '../project-changes';
import { type Bases, type Conflict, mergeProjects } from './merge';
import { type ProjectDatabase, type StorageProblem, toStorageProblem } from './project-database';
import type { StoredProject } from './save-project';
import { type UnsavedEdits, writeUnsavedEdits } from './unsaved-edits';

export interface SaverStart extends UnsavedEdits {
  readonly known?: StoredProject | undefined;
  /** Lists the project at once, and not at its first edit. */
  readonly mustList?: boolean;
}

export interface SaveReport {
  readonly conflicts: readonly Conflict[];
  /** Whether other tabs have something new to read. */
  readonly isEdited: boolean;
}

/** Keeps one tab's copy of a project and the stored one in step. Saves start at once, one at a time. */
export class ProjectSaver {
  readonly id: string;
  readonly origin: string | undefined;
  /** With the edits of other tabs, as far as they have been read. */
  project: Project;
  /** Why the last save failed, if it did. */
  problem: StorageProblem | undefined;
  /** What was last read or written. */
  known: StoredProject | undefined;
  private bases: Bases;
  private mustList: boolean;
  private isOpening = false;
  private beingSaved: Project | undefined;
  private running: Promise<void> | undefined;
  private isDue = false;
  private readonly database: Pick<ProjectDatabase, 'save'>;
  private readonly report: (saver: ProjectSaver, report: SaveReport) => void;

  /** `report` is called after each attempt to save, when `project` and `problem` may have changed. */
  constructor(database: ProjectSaver['database'], start: SaverStart, report: ProjectSaver['report']) {
    this.database = database;
    this.report = report;
    this.id = start.id;
    this.origin = start.origin;
    this.project = start.project;
    this.bases = start.bases;
    this.known = start.known;
    this.mustList = start.mustList ?? false;
  }

  get hasUnsavedWork(): boolean {
    return this.mustList || this.possibleBases.some((base) => hasEdits(base, this.project));
  }

  /** Whether it is more than something that the visitor has looked at. */
  get isListed(): boolean {
    return this.known?.record.isListed === true || this.hasUnsavedWork;
  }

  change(project: Project): void {
    if (project === this.project) return;
    this.project = project;
    this.synchronize();
  }

  /** Makes this the latest project. */
  markOpened(): void {
    this.isOpening = true;
    this.synchronize();
  }

  /** Saves what is unsaved, and reads what other tabs have saved. Never rejects: see `problem`. */
  synchronize(): Promise<void> {
    this.isDue = true;
    this.running ??= this.saveWhileDue();
    return this.running;
  }

  /** For `readUnsavedEdits`. `undefined` when they are too large. */
  writeUnsaved(): string | undefined {
    const { id, origin, project } = this;
    return writeUnsavedEdits({ id, origin, project, bases: this.possibleBases }, this.known !== undefined);
  }

  /** A page that closes cannot know whether the save under way went through. */
  private get possibleBases(): Bases {
    return this.beingSaved === undefined ? this.bases : [...this.bases, this.beingSaved];
  }

  private async saveWhileDue(): Promise<void> {
    try {
      while (this.isDue) {
        this.isDue = false;
        this.report(this, await this.saveOnce());
      }
    } finally {
      this.running = undefined;
    }
  }

  private async saveOnce(): Promise<SaveReport> {
    const { id, origin, bases, project, known, mustList, isOpening } = this;
    this.beingSaved = project;
    try {
      const outcome = await this.database.save({ id, origin, bases, project, known, mustList, isOpening });
      this.problem = undefined;
      if (outcome === undefined) return { conflicts: [], isEdited: false };
      // Typing has gone on meanwhile.
      const merged = mergeProjects([project], this.project, outcome.stored.project);
      this.project = merged.project;
      this.known = outcome.stored;
      this.bases = [outcome.stored.project];
      this.mustList = false;
      if (isOpening) this.isOpening = false;
      return { conflicts: [...outcome.conflicts, ...merged.conflicts], isEdited: outcome.isEdited };
    } catch (error) {
      this.problem = toStorageProblem(error);
      return { conflicts: [], isEdited: false };
    } finally {
      this.beingSaved = undefined;
    }
  }
}
