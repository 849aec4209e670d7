/** The message that a keyword logs at TRACE level when it starts. */
import { prettyRepr } from '../../values/robot-view';
import type { Variables } from '../variables/variables';
import type { ResolvedArguments } from './resolve';
import type { ArgumentSpec, ParameterKind } from './spec';

export function traceLibraryArguments({ positional, named }: ResolvedArguments): string {
  return describe([
    ...positional.map((value) => prettyRepr(value)),
    ...named.map(([name, value]) => `${name}=${prettyRepr(value)}`),
  ]);
}

const IDENTIFIERS: Partial<Record<ParameterKind, string>> = { VAR_POSITIONAL: '@', VAR_NAMED: '&' };

/** Reads the values from the keyword's scope, so it comes after `setUserArguments`. */
export function traceUserArguments(spec: ArgumentSpec, variables: Variables, embedded: readonly string[] = []): string {
  const names = [
    ...embedded.map((name) => `\${${name}}`),
    ...spec.parameters.map(({ name, kind }) => `${IDENTIFIERS[kind] ?? '$'}{${name}}`),
  ];
  return describe(names.map((name) => `${name}=${prettyRepr(variables.get(name))}`));
}

function describe(parts: readonly string[]): string {
  return `Arguments: [ ${parts.join(' | ')} ]`;
}
