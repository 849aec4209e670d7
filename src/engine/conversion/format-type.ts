import { repr } from '../../values/repr';
import type { TypeInfo } from '../arguments/spec';
import { standardType } from './type-names';

/** The type as it is written: `dict[str, int | None]`. */
export function formatType({ name, nested, choices }: TypeInfo): string {
  if (choices) return `${name}[${choices.map((choice) => repr(choice)).join(', ')}]`;
  if (!nested) return name;
  const parts = nested.map(formatType);
  return standardType(name) === 'union' ? parts.join(' | ') : `${name}[${parts.join(', ')}]`;
}
