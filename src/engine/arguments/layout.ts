import { cachedByIdentity } from '../../text/cache';
import type { ArgumentSpec, Parameter } from './spec';

/** A specification sorted by how its parameters can be given. */
export interface Layout {
  /** Positional-only ones come first. */
  readonly positional: readonly Parameter[];
  readonly positionalOnlyCount: number;
  readonly varPositional: Parameter | undefined;
  readonly namedOnly: readonly Parameter[];
  readonly varNamed: Parameter | undefined;
  /** Those that can be given by name. */
  readonly byName: ReadonlyMap<string, Parameter>;
  readonly minimum: number;
  readonly maximum: number;
}

export const layoutOf: (spec: ArgumentSpec) => Layout = cachedByIdentity(({ parameters }) => {
  const ofKind = (kind: Parameter['kind']): Parameter[] => parameters.filter((parameter) => parameter.kind === kind);
  const positionalOnly = ofKind('POSITIONAL_ONLY');
  const eitherWay = ofKind('POSITIONAL_OR_NAMED');
  const namedOnly = ofKind('NAMED_ONLY');
  const positional = [...positionalOnly, ...eitherWay];
  const [varPositional] = ofKind('VAR_POSITIONAL');
  return {
    positional,
    positionalOnlyCount: positionalOnly.length,
    varPositional,
    namedOnly,
    varNamed: ofKind('VAR_NAMED')[0],
    byName: new Map([...eitherWay, ...namedOnly].map((parameter) => [parameter.name, parameter])),
    minimum: positional.filter((parameter) => parameter.default === undefined).length,
    maximum: varPositional ? Number.POSITIVE_INFINITY : positional.length,
  };
});
