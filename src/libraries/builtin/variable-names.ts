import { DataError, VariableError } from '../../engine/errors';
import type { Variables } from '../../engine/variables/variables';
import { isAssign, wholeVariable } from '../../syntax/variables';

export const NAME_DOC =
  'Write the name as ``$name`` or ``\\${name}``. Plain ``${name}`` works too, unless its value itself looks like a name.';

/** The `${name}` that a cell means. It may be written as `$name` or `\${name}`, or come from a variable's value. */
export function variableName(cell: string, variables: Variables, { anyForm = false } = {}): string {
  const name = withBraces(replaced(cell, variables), variables) ?? withBaseResolved(cell, variables);
  if (name === undefined || !(anyForm || isAssign(name))) throw new DataError(`Invalid variable name '${cell}'.`);
  return name;
}

function replaced(cell: string, variables: Variables): string {
  try {
    return variables.replaceString(cell);
  } catch (error) {
    if (!(error instanceof VariableError)) throw error;
    return cell;
  }
}

function withBraces(text: string, variables: Variables): string | undefined {
  const [, identifier, rest = ''] = /^\\?([$@&])(.+)$/s.exec(text) ?? [];
  if (identifier === undefined) return undefined;
  const name = withBaseResolved(rest.startsWith('{') ? identifier + rest : `${identifier}{${rest}}`, variables);
  return name !== undefined && isAssign(name) ? name : undefined;
}

function withBaseResolved(text: string, variables: Variables): string | undefined {
  const match = wholeVariable(text);
  if (!match || match.identifier === '%') return undefined;
  const items = match.items.map((item) => `[${item}]`).join('');
  const { identifier, base } = match;
  const resolved = base.includes('{') ? variables.replaceString(base, { ignoreErrors: base.startsWith('{') }) : base;
  return `${identifier}{${resolved}}${items}`;
}
