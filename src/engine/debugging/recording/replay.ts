/** Reads from a recording how things stood at any moment. Users' code can forge one, so nothing in it is relied on. */
import { normalizeName } from '../../../text/normalize';
import { floatRepr, repr } from '../../../values/repr';
import { Change, type RecordingBatch, Tag, WIDTH, WINDOW, windowOf } from './format';

/** A plain value as it is shown, or the id of an object. */
export type Cell = string | number;

export interface PastVariable {
  readonly name: string;
  readonly level: number;
  readonly isBuiltIn: boolean;
  readonly cell: Cell;
}

export interface PastScope {
  /** By normalised name. */
  readonly variables: ReadonlyMap<string, PastVariable>;
  readonly isInTest: boolean;
}

export interface PastObject {
  /** Absent for an object that is known only by `text`. */
  readonly shape: number | undefined;
  readonly text: string;
  readonly length: number;
  /** The recorded ones, in order. */
  readonly items: readonly { readonly index: number; readonly label: string | undefined; readonly cell: Cell }[];
  readonly isDoubted: boolean;
}

const [CHANGE, MOMENT, OWNER, KEY, TAG, PAYLOAD] = [0, 1, 2, 3, 4, 5];
const MAX_SCOPE_LEVELS = 1000;
/** Where the changes that belong to no scope or object are kept. */
const [ENTRIES, SNAPSHOTS] = [-1, -2];

export class Replay {
  private numbers = new Float64Array(0);
  private length = 0;
  private readonly texts: string[] = [];
  /** The offsets of each owner's changes. */
  private readonly changes = new Map<number, number[]>();
  private batchCount = 0;

  /** `batches` may grow. */
  constructor(private readonly batches: readonly RecordingBatch[]) {}

  /** Whether the recording tells how things stood then, and if not, why. */
  coverageAt(moment: number): 'recorded' | 'snapshot' | 'over the limit' | 'not sent' {
    this.catchUp();
    const last = this.batches.at(-1);
    if (last && moment < last.until) return 'recorded';
    const snapshot = this.newestFirst(SNAPSHOTS, moment).next().value;
    if (snapshot !== undefined && this.field(snapshot, MOMENT) === moment) return 'snapshot';
    return last?.isFull ? 'over the limit' : 'not sent';
  }

  scopeAt(moment: number): PastScope {
    this.catchUp();
    const entry = this.newestFirst(ENTRIES, moment).next().value;
    const scopes: number[] = [];
    for (let scope = this.field(entry, OWNER); scope > 0 && scopes.length < MAX_SCOPE_LEVELS; ) {
      scopes.unshift(scope);
      const parent = this.field(this.changes.get(scope)?.[0], KEY);
      scope = parent < scope ? parent : 0;
    }
    const variables = new Map(scopes.flatMap((scope, level) => this.variablesIn(scope, level, moment)));
    return { variables, isInTest: this.field(entry, KEY) === 1 };
  }

  /** `undefined` when there was no time to record it. */
  objectAt(id: number, moment: number): PastObject | undefined {
    const latest = (change: number): number | undefined => {
      for (const offset of this.newestFirst(id, moment)) if (this.field(offset, CHANGE) === change) return offset;
      return undefined;
    };
    const state = latest(Change.object);
    if (state === undefined) return undefined;
    const isDoubted = this.field(latest(Change.doubt), KEY) === 1;
    if (this.field(state, TAG) !== Tag.shape) {
      return { shape: undefined, text: String(this.cellAt(state)), length: 0, items: [], isDoubted };
    }
    const [shape, length] = [this.field(state, PAYLOAD), this.field(state, KEY)];
    return { shape, text: '', length, items: this.itemsOf(id, shape, length, moment), isDoubted };
  }

  private variablesIn(scope: number, level: number, moment: number): [string, PastVariable][] {
    const seenNames = new Set<number>();
    const latest = new Map<string, PastVariable | undefined>();
    for (const offset of this.newestFirst(scope, moment)) {
      const [change, nameNumber] = [this.field(offset, CHANGE), this.field(offset, KEY)];
      if (change === Change.scope || seenNames.has(nameNumber)) continue;
      seenNames.add(nameNumber);
      const name = this.texts[nameNumber] ?? '';
      const variable = { name, level, isBuiltIn: change === Change.builtInVariable, cell: this.cellAt(offset) };
      const key = normalizeName(name);
      if (!latest.has(key)) latest.set(key, change === Change.removal ? undefined : variable);
    }
    return [...latest].flatMap(([key, variable]) => (variable ? [[key, variable] as [string, PastVariable]] : []));
  }

  private itemsOf(id: number, shape: number, length: number, moment: number): PastObject['items'] {
    const { headEnd, tailStart } = windowOf(shape, length);
    const [cells, labels] = [new Map<number, Cell>(), new Map<number, Cell>()];
    for (const offset of this.newestFirst(id, moment)) {
      const [change, index] = [this.field(offset, CHANGE), this.field(offset, KEY)];
      const found = change === Change.item ? cells : change === Change.label ? labels : undefined;
      const isInWindow = index < headEnd || (index >= tailStart && index < length);
      if (found && isInWindow && !found.has(index) && found.size < 2 * WINDOW) found.set(index, this.cellAt(offset));
    }
    return [...cells]
      .map(([index, cell]) => ({ index, cell, label: labels.get(index)?.toString() }))
      .sort((first, second) => first.index - second.index);
  }

  private cellAt(offset: number): Cell {
    const payload = this.field(offset, PAYLOAD);
    const text = (): string => this.texts[payload] ?? '';
    switch (this.field(offset, TAG)) {
      case Tag.object:
        return payload;
      case Tag.integer:
        return String(payload);
      case Tag.float:
        return floatRepr(payload);
      case Tag.string:
        return repr(text());
      case Tag.cutString:
        return `${repr(text()).slice(0, -1)}…`;
      default:
        return text();
    }
  }

  /** The offsets of the owner's changes up to and at the moment. */
  private *newestFirst(owner: number, moment: number): Generator<number, undefined> {
    const offsets = this.changes.get(owner) ?? [];
    let [low, high] = [0, offsets.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.field(offsets[middle], MOMENT) <= moment) low = middle + 1;
      else high = middle;
    }
    while (low > 0) yield offsets[--low] ?? 0;
  }

  private field(offset: number | undefined, field: number): number {
    return offset === undefined ? 0 : (this.numbers[offset + field] ?? 0);
  }

  private catchUp(): void {
    const fresh = this.batches.slice(this.batchCount);
    if (fresh.length === 0) return;
    this.batchCount = this.batches.length;
    const needed = fresh.reduce((sum, { numbers }) => sum + numbers.length, this.length);
    if (needed > this.numbers.length) {
      const grown = new Float64Array(Math.max(needed, 2 * this.length));
      grown.set(this.numbers);
      this.numbers = grown;
    }
    for (const { numbers, texts } of fresh) {
      this.numbers.set(numbers, this.length);
      for (const text of texts) this.texts.push(text);
      for (let start = 0; start + WIDTH <= numbers.length; start += WIDTH) this.index(this.length + start);
      this.length += numbers.length;
    }
  }

  private index(offset: number): void {
    const change = this.field(offset, CHANGE);
    const owner =
      change === Change.enter ? ENTRIES : change === Change.snapshot ? SNAPSHOTS : this.field(offset, OWNER);
    const offsets = this.changes.get(owner);
    if (offsets) offsets.push(offset);
    else this.changes.set(owner, [offset]);
  }
}
