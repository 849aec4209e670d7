import type { Mask } from '../../../text/mask';
import { PyDict } from '../../../values/containers/dict';
import { PyTuple } from '../../../values/containers/tuple';
import type { PyObject, Value } from '../../../values/value';
import { showValue } from '../../running/brief';
import { Change, Shape, Tag, windowOf } from './format';
import type { Tape } from './tape';

type Mutable = Value[] | PyObject;

/** What the recording holds of one object. */
interface Known {
  readonly id: number;
  /** A container's length, or another object's text. Absent until it has been looked at. */
  state: number | string | undefined;
  readonly items: Value[];
  readonly labels: Value[];
  isDoubted: boolean;
  /** The number of the last search that came to it. */
  search: number;
}

const MAX_TEXT_LENGTH = 500;
/** Work is counted in items looked at. This much may be done in a burst, and each row of the log earns some back. */
const MAX_CREDIT = 500_000;
const CREDIT_PER_ROW = 100;
const COST_OF_CALLING_PYTHON = 500;

/**
 * Records values. A list gives no sign when it is changed in place, so it is compared with what was recorded of it.
 * That costs a bounded amount for the list itself, and whatever is nested in it is compared while credit lasts.
 */
export class ValueRecorder {
  private readonly known = new WeakMap<Mutable, Known>();
  /** Old objects cannot use up the credit that new ones need. */
  private readonly credit = { fresh: MAX_CREDIT, again: MAX_CREDIT };
  private rowsPaid = 0;
  private searchCount = 0;

  constructor(
    private readonly tape: Tape,
    private readonly mask: Mask,
  ) {}

  get hasCreditToSpare(): boolean {
    return this.credit.again > MAX_CREDIT / 2;
  }

  earn(rowCount: number): void {
    const earned = (rowCount - this.rowsPaid) * CREDIT_PER_ROW;
    this.rowsPaid = rowCount;
    this.credit.fresh = Math.min(this.credit.fresh + earned, MAX_CREDIT);
    this.credit.again = Math.min(this.credit.again + earned, MAX_CREDIT);
  }

  spend(cost: number): void {
    this.credit.again -= cost;
  }

  /** Of an object it writes only which one it is. `refresh` writes what it holds. */
  write(change: number, owner: number, key: number, value: Value): void {
    const { tape, mask } = this;
    if (typeof value === 'string') {
      const tag = value.length > MAX_TEXT_LENGTH ? Tag.cutString : Tag.string;
      tape.write(change, owner, key, tag, tape.text(mask.hide(value, MAX_TEXT_LENGTH)));
    } else if (isMutable(value)) {
      tape.write(change, owner, key, Tag.object, this.knownOf(value).id);
    } else if (typeof value === 'boolean' || value === null) {
      tape.write(change, owner, key, Tag.shown, tape.name(showValue(value, MAX_TEXT_LENGTH, mask)));
    } else if (mask.size === 0 && (typeof value === 'number' || Number.isSafeInteger(Number(value)))) {
      tape.write(change, owner, key, typeof value === 'number' ? Tag.float : Tag.integer, Number(value));
    } else {
      tape.write(change, owner, key, Tag.shown, tape.text(showValue(value, MAX_TEXT_LENGTH, mask)));
    }
  }

  /** Writes what has changed in the object, and in those inside it. */
  refresh(root: Mutable): void {
    const search = ++this.searchCount;
    const pending = [root];
    let isDoubted = false;
    for (const object of pending) {
      const known = this.knownOf(object);
      if (known.search === search) continue;
      known.search = search;
      const account = known.state === undefined ? 'fresh' : 'again';
      const isAssured = object === root && shapeOf(object) !== undefined;
      if (!isAssured && this.credit[account] <= 0) {
        isDoubted = true;
        continue;
      }
      const cost = this.compare(object, known, pending);
      if (!isAssured) this.credit[account] -= cost;
    }
    const known = this.knownOf(root);
    if (isDoubted !== known.isDoubted) this.tape.write(Change.doubt, known.id, Number(isDoubted));
    known.isDoubted = isDoubted;
  }

  /** Adds the objects inside it to `nested`, and gives the cost. */
  private compare(object: Mutable, known: Known, nested: Mutable[]): number {
    const shape = shapeOf(object);
    if (shape === undefined) return this.compareText(object, known);
    const items = Array.isArray(object) ? object : object instanceof PyTuple ? object.items : [];
    const length = object instanceof PyDict ? object.size : items.length;
    if (length !== known.state) this.tape.write(Change.object, known.id, length, Tag.shape, shape);
    known.state = length;
    const compareItem = (index: number, item: Value): void => {
      if (isMutable(item)) nested.push(item);
      if (Object.is(item, known.items[index])) return;
      known.items[index] = item;
      this.write(Change.item, known.id, index, item);
    };
    const { headEnd, tailStart } = windowOf(shape, length);
    if (object instanceof PyDict) {
      let index = 0;
      for (const [key, item] of object.entries()) {
        if (index === headEnd) break;
        if (!Object.is(key, known.labels[index])) this.writeLabel(known, index, key);
        compareItem(index++, item);
      }
    } else {
      for (let index = 0; index < headEnd; index++) compareItem(index, items[index] ?? null);
      for (let index = tailStart; index < length; index++) compareItem(index, items[index] ?? null);
    }
    return 1 + headEnd + length - tailStart;
  }

  private writeLabel(known: Known, index: number, key: Value): void {
    known.labels[index] = key;
    this.tape.write(
      Change.label,
      known.id,
      index,
      Tag.shown,
      this.tape.name(showValue(key, MAX_TEXT_LENGTH, this.mask)),
    );
  }

  /** The whole `repr` is made before it is cut, so a large object costs by its size. */
  private compareText(object: Mutable, known: Known): number {
    const whole = showValue(object, Number.POSITIVE_INFINITY, this.mask);
    const text = whole.length > MAX_TEXT_LENGTH ? `${whole.slice(0, MAX_TEXT_LENGTH)}…` : whole;
    if (text !== known.state) this.tape.write(Change.object, known.id, 0, Tag.shown, this.tape.text(text));
    known.state = text;
    return whole.length + ('foreign' in object && object.foreign ? COST_OF_CALLING_PYTHON : 0);
  }

  private knownOf(object: Mutable): Known {
    let known = this.known.get(object);
    if (!known) {
      known = { id: this.tape.newId(), state: undefined, items: [], labels: [], isDoubted: false, search: 0 };
      this.known.set(object, known);
    }
    return known;
  }
}

export function isMutable(value: Value): value is Mutable {
  return typeof value === 'object' && value !== null;
}

/** `undefined` for an object that is recorded as its text. */
function shapeOf(object: Mutable): number | undefined {
  if (Array.isArray(object)) return Shape.list;
  if (object.foreign) return undefined;
  return object instanceof PyDict ? Shape.dictionary : object instanceof PyTuple ? Shape.tuple : undefined;
}
