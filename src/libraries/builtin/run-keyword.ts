import { DataError } from '../../engine/errors';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { NestedCall } from '../../engine/keywords/keyword';
import { attemptKeyword } from '../../engine/running/calls/context';
import { Sequence } from '../../engine/running/continuation';
import { inTeardown } from '../../engine/running/run';
import { type Task, whenReady } from '../../engine/task';
import { escapeValue } from '../../engine/variables/escape-value';
import { isListVariable } from '../../syntax/variables';
import type { Value } from '../../values/value';
import { holds, NESTED_CALL, passOn, runsKeywordAt } from './nested-calls';

export const runKeywordKeywords = [
  keyword({
    name: 'Run Keyword',
    args: NESTED_CALL,
    doc: `Runs the keyword called \`\`name\`\` with the remaining arguments, and returns what it returns.

Use it when the name is only known at run time, for example because it comes from a variable.`,
    example: 'VAR    ${check}    Should Be Equal\nRun Keyword    ${check}    tea    tea',
    ...runsKeywordAt(0),
    run: ({ name, args }, context) => context.runKeyword(name, args),
  }),
  keyword({
    name: 'Run Keywords',
    args: ['*names_and_args: KeywordName | KeywordArgument'],
    doc: `Runs several keywords in turn, which is handy in a setup or a teardown.

Each argument names one keyword. When any of them needs arguments, put an upper-case \`\`AND\`\` between the calls. Write \`\`\\\\AND\`\` to pass that word as an argument.`,
    example: 'Run Keywords    Log    first    AND    Log    second',
    resolves: 0,
    dryRun: (cells) => (cells.includes('AND') ? splitAt(cells, 'AND') : cells.map((cell) => [cell])).flatMap(asCall),
    *run({ names_and_args: cells }, context) {
      const sequence = new Sequence(context.run);
      for (const [name = null, ...args] of cells.includes('AND') ? joinedCalls(cells) : bareCalls(cells, context)) {
        if (!sequence.add((yield* attemptKeyword(context.run, name, args)).outcome)) break;
      }
      passOn(sequence.outcome);
    },
  }),
  keyword({
    name: 'Run Keyword If',
    args: ['condition: Expression', ...NESTED_CALL],
    doc: `Runs a keyword when \`\`condition\`\` is true, and returns what it returns.

The arguments may go on with \`\`ELSE IF\`\` and \`\`ELSE\`\` branches. The \`\`IF\`\` structure does the same more readably, so prefer it in new suites.`,
    example: 'Run Keyword If    1 > 2    Fail    impossible    ELSE    Log    as expected',
    resolves: 1,
    dryRun: branchCalls,
    run: ({ condition, name, args }, context) => runBranches(condition, [name, ...args], context),
  }),
  keyword({
    name: 'Run Keyword Unless',
    args: ['condition: Expression', ...NESTED_CALL],
    doc: `*DEPRECATED since RF 5.0. Use IF or \`Run Keyword If\` instead.*

Runs a keyword when \`\`condition\`\` is false, and returns what it returns.`,
    example: 'Run Keyword Unless    1 > 2    Log    as expected',
    ...runsKeywordAt(1),
    run: ({ condition, name, args }, context) => (holds(condition, context) ? null : context.runKeyword(name, args)),
  }),
];

function splitAt<Cell extends Value>(cells: readonly Cell[], marker: string): Cell[][] {
  const groups: Cell[][] = [[]];
  for (const cell of cells) {
    if (cell === marker) groups.push([]);
    else groups.at(-1)?.push(cell);
  }
  return groups;
}

function asCall([name, ...args]: readonly string[]): NestedCall[] {
  return name === undefined ? [] : [{ name, args }];
}

/** Lazy, as is `bareCalls`: the calls before a faulty one are run, and may set the variables that it uses. */
function* joinedCalls(cells: readonly Value[]): Iterable<Value[]> {
  for (const call of splitAt(cells, 'AND')) {
    if (call.length === 0) throw new DataError('AND must have keyword before and after.');
    yield call;
  }
}

function* bareCalls(cells: readonly Value[], { variables, run }: KeywordContext): Iterable<Value[]> {
  for (const cell of cells) {
    if (typeof cell !== 'string' || !isListVariable(cell)) yield [cell];
    else for (const name of variables.replaceList([cell], { ignoreErrors: inTeardown(run) })) yield [escapeValue(name)];
  }
}

function* runBranches(condition: Value, cells: readonly Value[], context: KeywordContext): Task<Value> {
  const [name = null, ...args] = cells;
  const chained = args.includes('ELSE IF');
  const at = args.indexOf(chained ? 'ELSE IF' : 'ELSE');
  const needed = chained ? 2 : 1;
  const rest = at < 0 ? [] : args.slice(at + 1);
  const branch = yield* whenReady(() => context.variables.replaceList(rest, { until: needed }));
  if (at >= 0 && branch.length < needed) {
    throw new DataError(chained ? 'ELSE IF requires condition and keyword.' : 'ELSE requires keyword.');
  }
  if (yield* whenReady(() => holds(condition, context))) {
    return yield* context.runKeyword(name, at < 0 ? args : args.slice(0, at));
  }
  if (at < 0) return null;
  const [first = null, ...others] = branch;
  return yield* chained ? runBranches(first, others, context) : context.runKeyword(first, others);
}

function branchCalls(cells: readonly string[]): NestedCall[] {
  const conditional = splitAt(cells, 'ELSE IF');
  const last = conditional.pop() ?? [];
  const at = last.indexOf('ELSE');
  conditional.push(at < 0 ? last : last.slice(0, at));
  const branches = conditional.map((branch) => ({ written: branch, call: branch.slice(1) }));
  if (at >= 0) branches.push({ written: last.slice(at + 1), call: last.slice(at + 1) });
  return branches.flatMap(({ written, call }) => {
    if (call.length > 0 || written.some((cell) => isListVariable(cell))) return asCall(call);
    throw new DataError("Invalid 'Run Keyword If' usage.");
  });
}
