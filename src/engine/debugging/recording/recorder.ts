import type { ResultEvent } from '../../../results/events';
import type { PyObject, Value } from '../../../values/value';
import type { Run } from '../../running/run';
import type { Slot, Store, StoreWatcher } from '../../variables/store';
import { storesDownTo } from '../live-values';
import { Change, MAX_MEGABYTES, momentOf, type RecordingBatch } from './format';
import { Tape } from './tape';
import { isMutable, ValueRecorder } from './value-recorder';

/** The part of the limit that is kept for the variables at failures. */
const RESERVE = 1 / 8;

/** Records how the variables of a run change. It has to be given the events that the log is made of, as they happen. */
export class Recorder {
  private readonly tape: Tape;
  private readonly softLimit: number;
  private values: ValueRecorder;
  /** The objects that the running step has come by, and may have changed. */
  private readonly touched = new Set<Value[] | PyObject>();
  private current: Store | undefined;
  private rowCount = 0;
  private openCount = 0;
  /** An object's `__repr__` may run keywords. */
  private isComparing = false;

  constructor(
    private readonly run: Run,
    send: (batch: RecordingBatch) => void,
    maxBytes = MAX_MEGABYTES * 1e6,
  ) {
    this.tape = new Tape(maxBytes, send);
    this.softLimit = maxBytes * (1 - RESERVE);
    this.values = new ValueRecorder(this.tape, run.log.mask);
    run.scopes.global.store.watcher = new ScopeWatcher(this, 0);
  }

  hear(event: ResultEvent): void {
    if (event.kind === 'start') {
      this.settle(false);
      this.openCount++;
      this.rowCount++;
    } else if (event.kind === 'end') {
      this.settle(true);
      if (this.tape.gapAt !== undefined && event.status === 'FAIL') this.takeSnapshot();
      this.openCount--;
    } else if (event.kind === 'message' && this.openCount > 0) this.rowCount++;
    else return;
    this.tape.moment = momentOf(this.rowCount, this.openCount);
  }

  flush(): void {
    this.tape.flush();
  }

  /** Gives the new scope's id. */
  addScope(parent: number): number {
    const id = this.tape.newId();
    if (this.tape.gapAt === undefined) this.tape.write(Change.scope, id, parent);
    return id;
  }

  touch(value: Value): void {
    if (isMutable(value) && this.tape.gapAt === undefined) this.touched.add(value);
  }

  change(scope: number, key: string, slot: Slot | undefined): void {
    if (this.tape.gapAt !== undefined) return;
    if (slot) this.writeVariable(scope, slot);
    else this.tape.write(Change.removal, scope, this.nameOf(key));
  }

  /** A definition is written again once it has been resolved. */
  private writeVariable(scope: number, { name, value, resolve, builtIn }: Slot): void {
    if (resolve) return;
    this.values.write(builtIn ? Change.builtInVariable : Change.variable, scope, this.nameOf(name), value);
    if (isMutable(value)) this.touched.add(value);
  }

  private nameOf(name: string): number {
    const { mask } = this.run.log;
    return this.tape.name(mask.size === 0 ? name : mask.hide(name));
  }

  /** Brings the recording up to date, as a row starts or ends. */
  private settle(isEnd: boolean): void {
    const { tape, run } = this;
    if (tape.gapAt !== undefined || this.isComparing) return;
    const { store } = run.scopes.current;
    if (store !== this.current && store.watcher instanceof ScopeWatcher) {
      this.current = store;
      tape.write(Change.enter, store.watcher.id, run.test ? 1 : 0);
    }
    if (isEnd && run.libraries.some(isUsersOwn)) this.touchAll(store);
    if (this.touched.size > 0) this.refreshTouched();
    if (tape.bytes > this.softLimit) tape.gapAt ??= tape.moment + 1;
  }

  /** A library can keep a value, and change it in a later call that is not given it. */
  private touchAll(innermost: Store): void {
    this.values.earn(this.rowCount);
    if (!this.values.hasCreditToSpare) return;
    for (let store: Store | undefined = innermost; store; store = store.parent) {
      for (const { value, builtIn } of store.own.values()) if (!builtIn) this.touch(value);
      this.values.spend(10 * store.own.size);
    }
  }

  private refreshTouched(): void {
    this.values.earn(this.rowCount);
    this.isComparing = true;
    for (const object of this.touched) this.values.refresh(object);
    this.isComparing = false;
    this.touched.clear();
  }

  private takeSnapshot(): void {
    const { tape, run } = this;
    if (!tape.hasRoom || this.isComparing) return;
    this.values = new ValueRecorder(tape, run.log.mask);
    let scope = 0;
    for (const store of storesDownTo(run.scopes.current.store)) {
      const parent = scope;
      scope = tape.newId();
      tape.write(Change.scope, scope, parent);
      for (const slot of store.own.values()) this.writeVariable(scope, slot);
    }
    this.refreshTouched();
    tape.write(Change.enter, scope, run.test ? 1 : 0);
    tape.write(Change.snapshot, 0, 0);
  }
}

function isUsersOwn({ definition }: Run['libraries'][number]): boolean {
  return !definition.standard;
}

class ScopeWatcher implements StoreWatcher {
  readonly id: number;

  constructor(
    private readonly recorder: Recorder,
    parent: number,
  ) {
    this.id = recorder.addScope(parent);
  }

  below(): StoreWatcher {
    return new ScopeWatcher(this.recorder, this.id);
  }

  found({ value }: Slot): void {
    this.recorder.touch(value);
  }

  changed(key: string, slot: Slot | undefined): void {
    this.recorder.change(this.id, key, slot);
  }
}
