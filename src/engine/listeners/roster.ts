/** Who is listening: the run's own listeners, and those of the libraries that the running suite has imported. */
import type { Value } from '../../values/value';
import { DataError } from '../errors';
import type { ImportedLibrary } from '../keywords/namespace';
import type { Run, RunningSuite } from '../running/run';
import type { LibraryListening, Listener } from './listener';
import { STEP_METHODS } from './methods';

interface Member {
  readonly library: ImportedLibrary;
  readonly listening: LibraryListening;
  ofSuite?: readonly Listener[];
  /** Those of a library of test scope stand in for `ofSuite` during a test. */
  ofTest?: readonly Listener[];
}

interface Audience {
  readonly suite: RunningSuite;
  /** In calling order. */
  readonly listeners: readonly Listener[];
  readonly hearsSteps: boolean;
}

export class Roster {
  private readonly own: Listener[] = [];
  private readonly members = new Map<RunningSuite, Member[]>();
  /** By the library's instance. */
  private readonly globals = new Map<Value, readonly Listener[]>();
  private cached: Audience | undefined;

  constructor(private readonly run: Run) {}

  get audience(): Audience {
    const { suite } = this.run;
    if (this.cached?.suite === suite) return this.cached;
    const ofLibraries = this.present.flatMap(({ ofTest, ofSuite }) => ofTest ?? ofSuite ?? []);
    const listeners = [...this.own, ...ofLibraries].sort((first, second) => second.priority - first.priority);
    const hearsSteps = listeners.some(({ methods }) => STEP_METHODS.some((name) => methods.has(name)));
    this.cached = { suite, listeners, hearsSteps };
    return this.cached;
  }

  add(listener: Listener): void {
    this.own.push(listener);
    this.cached = undefined;
  }

  addLibrary(library: ImportedLibrary, listening: LibraryListening): void {
    const member: Member = { library, listening };
    this.members.set(this.run.suite, [...this.present, member]);
    member[listening.scope === 'TEST' && this.run.test ? 'ofTest' : 'ofSuite'] = this.open(member);
  }

  startTest(): void {
    for (const member of this.present) if (member.listening.scope === 'TEST') member.ofTest = this.open(member);
  }

  /** To be called when the run has left the test. Gives the listeners that went out of scope. */
  endTest(): Listener[] {
    const leaving = this.present.flatMap(({ ofTest }) => ofTest ?? []);
    for (const member of this.present.filter(({ ofTest }) => ofTest)) {
      member.ofTest = undefined;
      member.ofSuite ??= this.open(member);
      this.cached = undefined;
    }
    return leaving;
  }

  /** Gives the listeners that went out of scope. Those of global libraries do with the root suite. */
  endSuite(): Listener[] {
    const { suite } = this.run;
    const scoped = this.present.filter(({ listening }) => listening.scope !== 'GLOBAL');
    this.members.delete(suite);
    this.cached = undefined;
    return [
      ...scoped.flatMap(({ ofSuite }) => ofSuite ?? []),
      ...(suite.parent ? [] : [...this.globals.values()].flat()),
    ];
  }

  private get present(): readonly Member[] {
    return this.members.get(this.run.suite) ?? [];
  }

  private open({ library: { name, library }, listening }: Member): readonly Listener[] {
    try {
      if (listening.scope !== 'GLOBAL') return listening.listeners();
      const instance = library.instance();
      const listeners = this.globals.get(instance) ?? listening.listeners();
      this.globals.set(instance, listeners);
      return listeners;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      const text = `Error in library '${name}': Registering listeners failed: ${error.message}`;
      this.run.log.report({ level: 'ERROR', text });
      // It would fail in the same way in every test.
      this.members.set(
        this.run.suite,
        this.present.filter((member) => member.listening !== listening),
      );
      return [];
    } finally {
      this.cached = undefined;
    }
  }
}
