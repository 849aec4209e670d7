import { compareText } from '../../text/normalize';
import type { Value } from '../../values/value';

/** A variable. Its key in a store is its normalised name. */
export interface Slot {
  /** Without decoration, as first spelled. */
  readonly name: string;
  readonly value: Value;
  /** A definition that is resolved on first use. It replaces or removes its own slot. */
  readonly resolve?: () => void;
  /** A built-in variable gives way to any definition. */
  readonly builtIn?: boolean;
}

/** Is told of what happens in one store. */
export interface StoreWatcher {
  /** The watcher for a new store below this one. */
  below(): StoreWatcher;
  /** Whoever looks a variable up may go on to change its value in place. */
  found(slot: Slot): void;
  /** Without a slot, the variable is gone. */
  changed(key: string, slot: Slot | undefined): void;
}

/** The variables of one scope. What it lacks is looked up in its parent, so starting a scope copies nothing. */
export class Store {
  readonly parent: Store | undefined;
  readonly own = new Map<string, Slot>();
  watcher: StoreWatcher | undefined;

  constructor(parent?: Store) {
    this.parent = parent;
    this.watcher = parent?.watcher?.below();
  }

  find(key: string): Slot | undefined {
    for (let store: Store | undefined = this; store; store = store.parent) {
      const slot = store.own.get(key);
      if (!slot) continue;
      this.watcher?.found(slot);
      return slot;
    }
    return undefined;
  }

  /** `undefined` when there is no such variable, or its definition turns out to be faulty. */
  read(key: string): Value | undefined {
    const slot = this.find(key);
    if (!slot?.resolve) return slot?.value;
    slot.resolve();
    return this.read(key);
  }

  /** Whether a definition that yields to existing variables may take the name. */
  isVacant(key: string): boolean {
    const slot = this.find(key);
    return !slot || slot.builtIn === true;
  }

  /** Every change to a variable goes through here or `remove`. */
  write(key: string, slot: Slot): void {
    const name = this.own.get(key)?.name ?? slot.name;
    const named = name === slot.name ? slot : { ...slot, name };
    this.own.set(key, named);
    this.watcher?.changed(key, named);
  }

  remove(key: string): void {
    if (this.own.delete(key)) this.watcher?.changed(key, undefined);
  }

  /** All that can be seen from here, ordered by key. */
  visible(): [key: string, slot: Slot][] {
    const slots = new Map(this.parent?.visible());
    for (const [key, slot] of this.own) slots.set(key, { ...slot, name: slots.get(key)?.name ?? slot.name });
    return [...slots].sort(([first], [second]) => compareText(first, second));
  }
}
