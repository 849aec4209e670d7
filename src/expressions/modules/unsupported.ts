import { Declined } from '../../values/declined';
import type { Value } from '../../values/value';

/** Declines a call that gives any of these optional arguments a value other than `None`. */
export function declineOptions(name: string, options: Record<string, Value | undefined>): void {
  const given = Object.keys(options).find((option) => (options[option] ?? null) !== null);
  if (given !== undefined) throw new Declined(`'${name}' with '${given}'`);
}

/** An argument of a function that accepts, or refuses in words of its own, other types than strings. */
export function onlyText(value: Value, name: string): string {
  if (typeof value !== 'string') throw new Declined(`'${name}' with an argument that is not a string`);
  return value;
}
