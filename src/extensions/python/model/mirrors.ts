/**
 * The engine's side of the objects that Python's `robot.running` and `robot.result` mirror. Each has a number for as
 * long as Python keeps its mirror, and is sent as a record of the fields that Python has not seen yet. Its parts are
 * fetched when they are read. `robopad/mirrors.py` is the other end.
 */
import { type Activity, holderOfData } from '../../../engine/listeners/activity';
import { createObject, setItems } from '../../../engine/listeners/edits';
import { isModelKind, type ModelObject, partNamed } from '../../../engine/listeners/model-shapes';
import { typeError } from '../../../values/errors';
import { type Fields, fieldsOf, type Subject, toWire } from './subjects';

/** An object that Python has made, with a number that Python has chosen. */
export interface Draft {
  readonly id: number;
  readonly kind: string;
  readonly fields: Readonly<Record<string, unknown>>;
  readonly parts: Readonly<Record<string, readonly (Draft | number)[]>>;
}

interface Entry {
  readonly id: number;
  readonly subject: Subject;
  /** As Python last saw them. */
  seen: Fields | undefined;
}

export class Mirrors {
  readonly #byId = new Map<number, Entry>();
  readonly #byTarget = new Map<object, Entry>();
  /** The model has no links upwards. */
  readonly #parents = new WeakMap<object, Subject>();
  #records: object[] = [];
  #count = 0;

  /** Gives the JSON of what `describe` returns, with the records of all that it has referred to. */
  message(describe: () => unknown): string {
    const content = describe();
    const records = this.#records;
    this.#records = [];
    return JSON.stringify([content, records]);
  }

  /** To be called inside `message`. */
  refer(subject: Subject): number {
    const entry = this.#byTarget.get(subject.target) ?? this.#add(++this.#count, subject);
    const parent = this.#parentOf(subject);
    const { id, seen } = entry;
    const fields: Fields = { ...fieldsOf(subject), parent: parent && this.refer(parent) };
    const changed = Object.keys(fields).filter((name) => fields[name] !== seen?.[name]);
    entry.seen = fields;
    if (changed.length > 0)
      this.#records.push([id, Object.fromEntries(changed.map((name) => [name, toWire(name, fields[name])]))]);
    return id;
  }

  /** For a mirror that Python has dropped without having said so yet. */
  referAnew(id: number): number {
    const entry = this.#entry(id);
    entry.seen = undefined;
    return this.refer(entry.subject);
  }

  setParent(child: object, parent: Subject): void {
    this.#parents.set(child, parent);
  }

  /** Gives an activity's data its place in the model, as its steps, calls and suites nest. */
  placeData(activity: Activity): void {
    const { data, parent, implementation } = activity;
    const target = holderOfData(activity);
    if (!parent || !target) return;
    this.placeData(parent);
    this.setParent(data, { family: 'data', target });
    if (implementation?.kind === 'user') this.setParent(implementation.keyword, { family: 'data', target });
  }

  subject(id: number): Subject {
    return this.#entry(id).subject;
  }

  /** Python's own change is not sent back to it. */
  noteSeen(id: number, field: string): void {
    const entry = this.#entry(id);
    entry.seen = { ...entry.seen, [field]: fieldsOf(entry.subject)[field] };
  }

  /** The engine's object for an item that Python has put somewhere. */
  adopt(item: Draft | number): ModelObject {
    if (typeof item === 'number') {
      const subject = this.subject(item);
      if (subject.family !== 'data') throw typeError('Only test data can be added to test data.');
      return subject.target;
    }
    if (!isModelKind(item.kind)) throw typeError(`Invalid type '${item.kind}'.`);
    const subject = { family: 'data', target: createObject(item.kind, item.fields) } as const;
    for (const [name, items] of Object.entries(item.parts)) {
      const part = partNamed(subject.target, name);
      if (part) setItems(undefined, subject.target, part, this.adoptInto(subject, items));
    }
    this.#add(item.id, subject).seen = fieldsOf(subject);
    return subject.target;
  }

  adoptInto(owner: Subject, items: readonly (Draft | number)[]): ModelObject[] {
    const objects = items.map((item) => this.adopt(item));
    for (const object of objects) this.setParent(object, owner);
    return objects;
  }

  release(ids: readonly number[]): void {
    for (const id of ids) {
      const entry = this.#byId.get(id);
      if (entry) this.#byTarget.delete(entry.subject.target);
      this.#byId.delete(id);
    }
  }

  #parentOf(subject: Subject): Subject | undefined {
    if (subject.family !== 'result') return this.#parents.get(subject.target);
    const { parent } = subject.target;
    return parent && { family: 'result', target: parent };
  }

  #add(id: number, subject: Subject): Entry {
    const entry = { id, subject, seen: undefined };
    this.#byId.set(id, entry);
    this.#byTarget.set(subject.target, entry);
    return entry;
  }

  #entry(id: number): Entry {
    const entry = this.#byId.get(id);
    if (!entry) throw new TypeError('Python referred to an object of the model that it has let go of.');
    return entry;
  }
}
