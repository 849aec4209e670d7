/**
 * Most calls give each argument by position, in a cell of its own. When such a call runs again, as in a loop, its cells
 * need not be sorted out and counted again. The outcome is that of `resolveArguments`.
 */
import { splitFromEquals } from '../../syntax/escapes';
import { containsVariable } from '../../syntax/variables';
import type { Value } from '../../values/value';
import { converterFor } from '../conversion/convert';
import type { Converter } from '../conversion/converter';
import { fillTemplate } from '../variables/replace';
import { type Template, templateOf } from '../variables/template';
import type { Variables } from '../variables/variables';
import { convertArgument } from './convert-argument';
import { type Layout, layoutOf } from './layout';
import type { ResolvedArguments } from './resolve';
import type { ArgumentSpec, Parameter } from './spec';
import { findCallProblem } from './validate';

export interface PlainArgument {
  readonly template: Template;
  readonly parameter: Parameter;
  /** That of the declared type. A value that fits it stays as it is. */
  readonly converter: Converter | undefined;
}

/** `null` when only a run can tell which parameters the cells are for, or when they do not suit them. */
export function planArguments(spec: ArgumentSpec, cells: readonly Value[]): PlainArgument[] | null {
  const layout = layoutOf(spec);
  if (findCallProblem(layout, cells.length, [], 0)) return null;
  const plan: PlainArgument[] = [];
  for (const cell of cells) {
    const parameter = layout.positional[plan.length] ?? layout.varPositional;
    if (typeof cell !== 'string' || !parameter || mayBeNamed(cell, layout)) return null;
    const template = templateOf(cell);
    if (template.kind === 'variable' && '@&'.includes(template.identifier)) return null;
    plan.push({ template, parameter, converter: parameter.type && converterFor(parameter.type) });
  }
  return plan;
}

function mayBeNamed(cell: string, { varNamed, byName }: Layout): boolean {
  const [name, value] = splitFromEquals(cell);
  if (value === undefined) return false;
  return varNamed !== undefined || byName.has(name) || name.includes('\\') || containsVariable(name, '$@&%*');
}

export function resolvePlainArguments(plan: readonly PlainArgument[], variables: Variables): ResolvedArguments {
  const positional = plan.map(({ template }) => fillTemplate(template, variables, false));
  plan.forEach(({ parameter, converter }, index) => {
    const value = positional[index] ?? null;
    if (converter?.fits(value)) return;
    positional[index] = convertArgument(parameter, value, { languages: variables.environment.languages() });
  });
  return { positional, named: [] };
}
