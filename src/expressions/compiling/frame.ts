import type { Value } from '../../values/value';
import type { Namespace } from '../namespace';

/** The local variables of one call of a lambda, or of one comprehension. */
export interface Frame {
  readonly namespace: Namespace;
  readonly parent: Frame | undefined;
  readonly slots: (Value | undefined)[];
}

export type Code = (frame: Frame) => Value;

export type Store = (frame: Frame, value: Value) => void;
