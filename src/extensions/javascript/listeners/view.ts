/** Objects whose properties read and change something of the engine's. */
import type { Value } from '../../../values/value';
import { fromScript, toScript } from '../values';

export interface Property {
  get(): unknown;
  set?(value: unknown): void;
}

/** It takes no other properties, so a misspelt one is an error. `parent` is left out when it is logged or copied. */
export function createView(properties: Readonly<Record<string, Property>>, parent?: () => unknown): object {
  const view = {};
  for (const [name, property] of Object.entries(properties))
    Object.defineProperty(view, name, { ...property, enumerable: true });
  if (parent) Object.defineProperty(view, 'parent', { get: parent });
  return Object.preventExtensions(view);
}

function holdsPairs(type: string, field: string): boolean {
  return field === 'metadata' || (field === 'assign' && type === 'ITERATION');
}

/** Lists are frozen copies, because changing one in place would do nothing. */
export function toScriptField(type: string, field: string, value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  return Object.freeze(
    holdsPairs(type, field) ? Object.fromEntries(value) : value.map((item: Value) => toScript(item)),
  );
}

export function fromScriptField(type: string, field: string, value: unknown): unknown {
  if (holdsPairs(type, field) && typeof value === 'object' && value !== null) return Object.entries(value);
  return field === 'args' && Array.isArray(value) ? value.map((item: unknown) => fromScript(item)) : value;
}
