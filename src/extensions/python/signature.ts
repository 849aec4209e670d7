/** Signatures and types as `robopad.signatures` and `robopad.type_info` describe them. */
import type { ArgumentSpec, Parameter, TypeInfo } from '../../engine/arguments/spec';
import type { Value } from '../../values/value';

export interface PythonType extends TypeInfo {
  readonly nested?: readonly PythonType[];
  /** Python's own `TypeInfo`. */
  readonly info?: Value;
  /** Who converts to it: the standard converter of this name, Python code, or nobody. */
  readonly converter?: string;
  /** What messages call it, where that is not its name. */
  readonly label?: string;
  /** Its class is not the standard one, so only Python can tell whether a value is of it. */
  readonly derived?: boolean;
}

export interface Signature extends ArgumentSpec {
  readonly parameters: readonly (Parameter & { readonly type?: PythonType })[];
  /** False when conversion has been switched off. */
  readonly converts: boolean;
}
