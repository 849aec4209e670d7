/** A keyword call in the Variables section, where it is only text. */
import type { Found } from '../../engine/keywords/lookup';
import type { VariableRow } from '../../syntax/tree';
import { stripAssignMark } from '../../syntax/variables';
import { normalizeName } from '../../text/normalize';
import { addKeyword, addSetting } from '../additions';
import { callsOf } from '../analysis/calls';
import { endOfLine } from '../analysis/document';
import { lastLineOf } from '../analysis/rows';
import { holdsSuite, lookUp, type Scope, withImporters } from '../analysis/scope';
import { EXPLANATIONS } from '../explanations';
import type { CodeAction, Diagnostic } from '../protocol';
import { quickFix, rangeOf, SEPARATOR, spanOf } from '../ranges';
import { finding } from './finding';

/** The keywords whose arguments are already the value, by the variable's identifier. */
const NEEDLESS = new Map([
  ['$', 'Set Variable'],
  ['@', 'Create List'],
  ['&', 'Create Dictionary'],
]);

export function checkCallInVariables(scope: Scope, node: VariableRow): Diagnostic | undefined {
  const needless = NEEDLESS.get(node.name.text.charAt(0));
  const isBare = needless === undefined;
  const cells = node.cells.filter(({ text }) => text !== '');
  const [called, ...args] = isBare ? cells : node.values;
  const lookup = called && lookUp(scope, called.text);
  if (!called || lookup?.kind !== 'found' || lookup.keyword.embedded) return undefined;
  if (!isBare && !isMeantToRun(scope, node, lookup)) return undefined;
  const fixes =
    lookup.keyword.name === needless
      ? [
          quickFix(`Remove '${needless}'`, {
            range: { start: rangeOf(called).start, end: args[0] ? rangeOf(args[0]).start : rangeOf(called).end },
            text: '',
          }),
        ]
      : moveToSetup(
          scope,
          cells.map(({ text }) => text),
          isBare,
          node.line,
          lastLineOf(node),
        );
  const message = `Keyword '${lookup.keyword.name}' is not run in the Variables section.`;
  return finding(
    node.errors.length > 0 ? 'error' : 'warning',
    'call-in-variables',
    spanOf(called, args.at(-1)),
    message,
    {
      explanation: EXPLANATIONS.callInVariables,
      fixes,
    },
  );
}

const GIVES_VALUE = /^(Get|Generate|Split|Convert To) |^Create (List|Dictionary)$/;

/** A variable may well hold the name of a keyword, and a list its arguments too. */
function isMeantToRun(scope: Scope, { name, values, separator }: VariableRow, { keyword, owner }: Found): boolean {
  if (separator !== undefined) return false;
  if (name.text.startsWith('$') && (values.length > 1 || name.text.endsWith('='))) return true;
  if (owner.standardName === undefined || !GIVES_VALUE.test(keyword.name)) return false;
  const braced = normalizeName(stripAssignMark(name.text).slice(1));
  return !withImporters(scope)
    .flatMap(({ documents }) => documents)
    .some((document) =>
      callsOf(scope.workspace, document).some((call) => normalizeName(call.name.text).includes(braced)),
    );
}

function moveToSetup(
  scope: Scope,
  cells: readonly string[],
  isBare: boolean,
  first: number,
  last: number,
): CodeAction[] {
  const { document } = scope;
  const name = 'Set Up Variables';
  const hasSetup = document.rows.some(({ node }) => node.kind === 'setting' && node.name === 'Suite Setup');
  if (hasSetup || !holdsSuite(document) || lookUp(scope, name).kind !== 'missing') return [];
  const variable = cells[0]?.replace(/ ?=$/, '');
  const steps = [cells, ...(isBare ? [] : [['VAR', variable, variable, 'scope=SUITE']])].map((step) =>
    step.join(SEPARATOR),
  );
  const removal = { range: { start: endOfLine(document, first - 1), end: endOfLine(document, last) }, text: '' };
  return [
    quickFix(
      'Move it to a suite setup',
      addSetting(document, 'Suite Setup', name),
      removal,
      addKeyword(document, name, steps).edit,
    ),
  ];
}
