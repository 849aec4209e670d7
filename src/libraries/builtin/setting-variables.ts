import { DataError } from '../../engine/errors';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { logAssignment } from '../../engine/running/control/var';
import { KeywordFailure } from '../../engine/running/failure';
import { resolveDefinition } from '../../engine/variables/definitions';
import { escapeValue } from '../../engine/variables/escape-value';
import type { VariableScopes } from '../../engine/variables/scopes';
import type { Variables } from '../../engine/variables/variables';
import { isListVariable } from '../../syntax/variables';
import { str } from '../../values/repr';
import { isRobotTruthy } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { holds } from './nested-calls';
import { NAME_DOC, variableName } from './variable-names';

const CHILDREN = 'children=';
const ARGUMENTS = ['name: str', '/', '*values: object'] as const;

type Setter = (scopes: VariableScopes, name: string, value: Value) => void;

export const settingKeywords = [
  keyword({
    name: 'Set Variable',
    args: ['*values: object'],
    doc: 'Returns its argument, for assigning to a variable.\n\nSeveral arguments give a list, and none an empty string. ``VAR`` does the same more directly.',
    example: '${drink} =    Set Variable    tea\nShould Be Equal    ${drink}    tea',
    run: ({ values }) => (values.length > 1 ? values : values[0] === undefined ? '' : values[0]),
  }),
  keyword({
    name: 'Set Variable If',
    args: ['condition: Expression', '/', '*values: object'],
    doc: `Returns the first value if \`\`condition\`\` is true, and otherwise the second, or \`\`None\`\` without one.

In place of the second value there may be another condition with its own values, and so on. Only the chosen value is resolved.`,
    example:
      '${size} =    Set Variable If    1 > 2    large    1 > 1    medium    small\nShould Be Equal    ${size}    small',
    resolves: 1,
    run: ({ condition, values }, context) => choose(condition, values, context),
  }),
  scopeKeyword('Local', 'the current test or keyword only', (scopes, name, value) => scopes.current.set(name, value)),
  scopeKeyword('Test', 'the running test and every keyword that it calls', (scopes, name, value) =>
    scopes.setTest(name, value),
  ),
  scopeKeyword('Task', 'the running task and every keyword that it calls', (scopes, name, value) =>
    scopes.setTest(name, value),
  ),
  scopeKeyword('Global', 'everything that runs from now on', (scopes, name, value) => scopes.setGlobal(name, value)),
  keyword({
    name: 'Set Suite Variable',
    args: ARGUMENTS,
    doc: `${scopeDoc('Suite', 'the whole running suite')} With \`\`children=True\`\` as the last argument, the suites below it see the variable too.`,
    example: scopeExample('Suite'),
    resolves: 0,
    run({ name, values }, context) {
      const last = values.at(-1);
      const hasOption = typeof last === 'string' && last.startsWith(CHILDREN);
      const children = hasOption && isRobotTruthy(context.variables.replaceScalar(last.slice(CHILDREN.length)));
      const cells = hasOption ? values.slice(0, -1) : values;
      setVariable(context, name, cells, (scopes, resolved, value) => scopes.setSuite(resolved, value, { children }));
    },
  }),
];

function scopeKeyword(scope: string, reach: string, set: Setter): LibraryKeyword {
  return keyword({
    name: `Set ${scope} Variable`,
    args: ARGUMENTS,
    doc: scopeDoc(scope, reach),
    example: scopeExample(scope),
    resolves: 0,
    run: ({ name, values }, context) => setVariable(context, name, values, set),
  });
}

function scopeDoc(scope: string, reach: string): string {
  return `Sets a variable for ${reach}.

\`\`VAR\`\` with \`\`scope=${scope.toUpperCase()}\`\` does the same. ${NAME_DOC} Without values, the variable keeps the value that it has here.`;
}

function scopeExample(scope: string): string {
  return `Set ${scope} Variable    $drink    tea\nShould Be Equal    \${drink}    tea`;
}

function setVariable({ variables, run }: KeywordContext, cell: string, cells: readonly Value[], set: Setter): void {
  const name = variableName(cell, variables);
  const value = valueFor(name, cells, variables);
  set(run.scopes, name, value);
  // What a listener sets between steps is not logged.
  if (run.depth > 0) logAssignment(run, name, value);
}

function valueFor(name: string, cells: readonly Value[], variables: Variables): Value {
  const [first] = cells;
  if (first === undefined) return variables.get(name);
  if (name.startsWith('@')) return variables.replaceList(cells);
  if (name.startsWith('&')) return resolveDefinition(variables, { name, values: cells.map((cell) => str(cell)) }).value;
  if (cells.length === 1 && !(typeof first === 'string' && isListVariable(first)))
    return variables.replaceScalar(first);
  throw new DataError(
    `Setting list value to scalar variable '${name}' is not supported anymore. Create list variable '@${name.slice(1)}' instead.`,
  );
}

function choose(condition: Value, cells: readonly Value[], context: KeywordContext): Value {
  const { variables } = context;
  const [value, ...rest] = expandLeadingLists(cells, variables);
  if (value === undefined) throw new KeywordFailure('At least one value is required.');
  if (holds(condition, context)) return variables.replaceScalar(value);
  const [next = null, ...others] = expandLeadingLists(rest, variables);
  const resolved = variables.replaceScalar(next);
  return others.length === 0 ? resolved : choose(resolved, others, context);
}

/** Until the first cell is a single value. What comes out of a list is escaped, so that all are still cells. */
function expandLeadingLists(cells: readonly Value[], variables: Variables): readonly Value[] {
  const [first, ...rest] = cells;
  if (typeof first !== 'string' || !isListVariable(first)) return cells;
  return expandLeadingLists([...variables.replaceList([first]).map(escapeValue), ...rest], variables);
}
