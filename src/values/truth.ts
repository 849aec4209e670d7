import type { Value } from './value';

/** Python's `bool(value)`. */
export function isTruthy(value: Value): boolean {
  if (typeof value === 'number') return value !== 0;
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  return value.isTruthy?.() ?? value.length?.() !== 0;
}
