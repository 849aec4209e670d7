import type { ArgumentSpec, ParameterKind } from '../engine/arguments/spec';
import { formatType } from '../engine/conversion/format-type';
import type { Value } from '../values/value';

/** A parameter as plain data, for the page or for Python. */
export interface PlainParameter<Default> {
  readonly name: string;
  readonly kind: ParameterKind;
  /** As documentation shows it. */
  readonly type?: string;
  readonly default?: Default;
}

export function plainParameters<Default>(
  { parameters }: ArgumentSpec,
  plainDefault: (value: Value) => Default,
): PlainParameter<Default>[] {
  return parameters.map(({ name, kind, type, default: fallback }) => ({
    name,
    kind,
    type: type && formatType(type),
    default: fallback === undefined ? undefined : plainDefault(fallback),
  }));
}
