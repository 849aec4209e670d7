import { LibraryInstance } from '../../../engine/keywords/declare';
import { PyModule } from '../../../expressions/module';
import { isCallable } from '../../../values/call';
import { str } from '../../../values/repr';
import { Secret } from '../../../values/secret';
import { PyType } from '../../../values/types';
import type { PyObject, Value } from '../../../values/value';
import { COPIES, sharedType } from './copied-values';
import { type CreateStandIn, type Operate, type Shape, standInFactory } from './python-objects';
import { isContainer, Twins } from './twins';
import { Data, type Message, packData, type Tagged, type Update, unpackData, type Wire } from './wire';

/** Sent only the first time. `shape` is left out when the class has been described before. */
interface Introduction {
  readonly shapeId: number;
  readonly shape?: Shape;
  readonly type?: { readonly name: string; readonly module: string | null; readonly base: Wire };
}

/** Turns values into messages and back. It remembers what the two sides share. */
export class Codec {
  readonly #twins = new Twins();
  readonly #standIns = new Map<number, PyObject>();
  readonly #pythonHandles = new Map<PyObject, number>();
  readonly #factories = new Map<number, CreateStandIn>();
  /** The engine's objects that Python has stand-ins for. */
  readonly #lent: PyObject[] = [];
  readonly #lentHandles = new Map<PyObject, number>();
  /** Hashing a key calls Python, and that call must not report the half-filled dictionary as a change. */
  #filling = 0;
  /** The copies in the message at hand, in order, so that one that occurs twice is the same object on arrival. */
  #packed = new Map<PyObject, number>();
  #unpacked: Value[] = [];
  /** A secret equals only itself, so it is copied once and for all. */
  readonly #secrets: Secret[] = [];
  readonly #secretHandles = new Map<Secret, number>();

  constructor(private readonly operate: Operate) {}

  pack(subject: string, values: readonly Value[]): string {
    if (this.#filling === 0) this.#twins.noteChanges();
    this.#packed = new Map();
    const wires = values.map(this.#encode);
    const updates: Update[] = [];
    for (let unsent = this.#twins.takeUnsent(); unsent.length > 0; unsent = this.#twins.takeUnsent()) {
      for (const { id, kind, content, kept } of unsent)
        updates.push([id, kind, kept, content.slice(kept).map(this.#encode)]);
    }
    return JSON.stringify([subject, wires, updates, []] satisfies Message);
  }

  unpack(text: string): { subject: string; values: Value[] } {
    const [subject, wires, updates, released]: Message = JSON.parse(text);
    const outer = this.#unpacked;
    this.#unpacked = [];
    this.#filling++;
    try {
      const values = wires.map(this.#decode);
      const contents = updates.map(
        ([id, kind, kept, rest]) => [this.#twins.find(id, kind), kept, rest.map(this.#decode)] as const,
      );
      for (const [twin, kept, rest] of contents) this.#twins.fill(twin, kept, rest);
      for (const id of released) this.#twins.release(id);
      return { subject, values };
    } finally {
      this.#filling--;
      this.#unpacked = outer;
    }
  }

  readonly #encode = (value: Value): Wire => {
    if (typeof value === 'bigint') {
      return Number.isSafeInteger(Number(value)) ? Number(value) : ['int', [value.toString(16)]];
    }
    if (typeof value === 'number') return ['float', [Object.is(value, -0) ? '-0' : String(value)]];
    if (typeof value !== 'object' || value === null) return value;
    if (!isContainer(value)) return this.#encodeObject(value);
    const { id, kind } = this.#twins.share(value);
    return ['twin', [id, kind]];
  };

  #encodeObject(value: PyObject): Tagged {
    const handle = this.#pythonHandles.get(value);
    if (handle !== undefined) return ['python', [handle]];
    if (value instanceof Data) return ['data', [packData(value.content, this.#encode)]];
    if (value instanceof Secret) return this.#encodeSecret(value);
    const earlier = this.#packed.get(value);
    if (earlier !== undefined) return ['again', [earlier]];
    const parts = COPIES.get(value.typeName)?.parts(value).map(this.#encode);
    if (parts) {
      this.#packed.set(value, this.#packed.size);
      return [value.typeName, parts];
    }
    const lent = this.#lentHandles.get(value);
    if (lent !== undefined) return ['host', [lent]];
    this.#lentHandles.set(value, this.#lent.length);
    return ['host', [this.#lent.push(value) - 1, value.typeName, traitsOf(value), counterpartOf(value)]];
  }

  #encodeSecret(secret: Secret): Tagged {
    const handle = this.#secretHandles.get(secret);
    return ['secret', handle === undefined ? [this.#remember(secret), this.#encode(secret.value)] : [handle]];
  }

  #remember(secret: Secret): number {
    this.#secretHandles.set(secret, this.#secrets.length);
    return this.#secrets.push(secret) - 1;
  }

  readonly #decode = (wire: Wire): Value => {
    if (typeof wire === 'number') return BigInt(wire);
    if (typeof wire !== 'object' || wire === null) return wire;
    const [tag, parts] = wire;
    const [first, second] = parts;
    switch (tag) {
      case 'int':
        return String(first).startsWith('-') ? -BigInt(String(first).slice(1)) : BigInt(String(first));
      case 'float':
        return Number(String(first).replace('inf', 'Infinity'));
      case 'twin':
        return this.#twins.find(Number(first), String(second)).container;
      case 'python':
        return this.#standIns.get(Number(first)) ?? this.#meet(Number(first), second as Introduction);
      case 'host':
        return this.#lent[Number(first)] ?? null;
      case 'type':
        return sharedType(String(first));
      case 'data':
        return new Data(unpackData(first, this.#decode));
      case 'secret':
        if (parts.length > 1) this.#remember(new Secret(this.#decode(second as Wire)));
        return this.#secrets[Number(first)] ?? null;
      case 'again':
        return this.#unpacked[Number(first)] ?? null;
      default: {
        const copy = COPIES.get(tag)?.build?.((parts as Wire[]).map(this.#decode)) ?? null;
        this.#unpacked.push(copy);
        return copy;
      }
    }
  };

  #meet(handle: number, { shapeId, shape, type }: Introduction): PyObject {
    if (shape) this.#factories.set(shapeId, standInFactory(shape, this.operate));
    const base = type && this.#decode(type.base);
    const definition = { module: type?.module ?? undefined, base: base instanceof PyType ? base : undefined };
    const standIn = this.#factories.get(shapeId)?.(type && [type.name, definition]);
    if (!standIn) throw new TypeError('Python sent an object of a class that it has not described.');
    this.#standIns.set(handle, standIn);
    this.#pythonHandles.set(standIn, handle);
    return standIn;
  }
}

function traitsOf(value: PyObject): string[] {
  const abilities = {
    __call__: isCallable(value),
    __len__: value.length,
    __iter__: value.iterate,
    __contains__: value.contains,
    __getitem__: value.getItem,
    __setitem__: value.setItem,
    __delitem__: value.deleteItem,
    __int__: value.toInt,
    __float__: value.toFloat,
    [value.collection ?? 'collection']: value.collection,
  };
  return Object.keys(abilities).filter((name) => abilities[name]);
}

/** Where Python has the real thing: how to find it, and its name. */
function counterpartOf(value: PyObject): readonly [how: string, name: string] | null {
  if (value instanceof PyModule) return ['module', value.name];
  if (value instanceof PyType) return ['class', `${str(value.getAttribute('__module__') ?? '')}:${value.name}`];
  return value instanceof LibraryInstance ? ['library', value.typeName] : null;
}
