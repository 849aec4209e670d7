/** The keywords that BREAK, CONTINUE and RETURN have superseded. */
import { DataError } from '../../engine/errors';
import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { attemptKeyword } from '../../engine/running/calls/context';
import { type Failure, Interrupted } from '../../engine/running/failure';
import type { Task } from '../../engine/task';
import { escapeValue } from '../../engine/variables/escape-value';
import type { Value } from '../../values/value';
import { holds, NESTED_CALL, runsKeywordAt } from './nested-calls';

const inLoop = (line: string): string =>
  `FOR    \${drink}    IN    tea    coffee\n    ${line}\n    Log    \${drink}\nEND`;
const inKeyword = (line: string): string =>
  `*** Test Cases ***\nExample\n    \${drink} =    Order\n    Should Be Equal    \${drink}    tea\n\n*** Keywords ***\nOrder\n    ${line}`;

export const jumpKeywords = [
  ...loopKeywords(
    'Continue For Loop',
    'CONTINUE',
    'Goes on to the next round of',
    'Continuing for loop from the next iteration.',
  ),
  ...loopKeywords('Exit For Loop', 'BREAK', 'Leaves', 'Exiting for loop altogether.'),
  keyword({
    name: 'Return From Keyword',
    args: ['*return_values: object'],
    doc: 'Returns from the user keyword around it, with the given values.\n\nPrefer the ``RETURN`` statement in new suites.',
    example: inKeyword('Return From Keyword    tea'),
    resolves: 0,
    run: ({ return_values: values }, context) => returnFromKeyword(context, values),
  }),
  keyword({
    name: 'Return From Keyword If',
    args: ['condition: Expression', '*return_values: object'],
    doc: 'Returns from the user keyword around it when ``condition`` is true.\n\nPrefer ``IF`` with ``RETURN`` in new suites.',
    example: inKeyword('Return From Keyword If    1 < 2    tea'),
    resolves: 1,
    run({ condition, return_values: values }, context) {
      if (holds(condition, context)) returnFromKeyword(context, values);
    },
  }),
  keyword({
    name: 'Run Keyword And Return',
    args: NESTED_CALL,
    doc: 'Runs a keyword and returns its result from the user keyword around it.',
    example: inKeyword('Run Keyword And Return    Set Variable    tea'),
    ...runsKeywordAt(0),
    run: ({ name, args }, context) => runAndReturn(context, name, args),
  }),
  keyword({
    name: 'Run Keyword And Return If',
    args: ['condition: Expression', ...NESTED_CALL],
    doc: 'Acts as `Run Keyword And Return` when ``condition`` is true, and does nothing otherwise.',
    example: inKeyword('Run Keyword And Return If    1 < 2    Set Variable    tea'),
    ...runsKeywordAt(1),
    run: ({ condition, name, args }, context) => (holds(condition, context) ? runAndReturn(context, name, args) : null),
  }),
];

function loopKeywords(name: string, kind: 'BREAK' | 'CONTINUE', summary: string, message: string): LibraryKeyword[] {
  const advice = `Prefer the \`\`${kind}\`\` statement in new suites.`;
  const jump = (ownName: string, condition: Value, context: KeywordContext): void => {
    if (!isInsideLoop(context)) throw new DataError(`'${ownName}' can only be used inside a loop.`);
    if (!holds(condition, context)) return;
    context.log(message);
    throw new Interrupted({ kind });
  };
  return [
    keyword({
      name,
      args: [],
      doc: `${summary} the loop around it.\n\n${advice}`,
      example: inLoop(name),
      run: (_, context) => jump(name, true, context),
    }),
    keyword({
      name: `${name} If`,
      args: ['condition: Expression'],
      doc: `${summary} the loop around it when \`\`condition\`\` is true.\n\n${advice}`,
      example: inLoop(`${name} If    $drink == 'tea'`),
      run: ({ condition }, context) => jump(`${name} If`, condition, context),
    }),
  ];
}

/** Only BuiltIn's own keywords may stand between the loop and the jump. */
function isInsideLoop({ run }: KeywordContext): boolean {
  const nearest = run.log.path.findLast(
    (node) => node.type === 'ITERATION' || (node.type === 'KEYWORD' && node.owner !== 'BuiltIn'),
  );
  return nearest?.type === 'ITERATION';
}

function returnFromKeyword(context: KeywordContext, values: readonly Value[], earlier?: Failure): never {
  context.log('Returning from the enclosing user keyword.');
  throw new Interrupted({ kind: 'RETURN', values, earlier });
}

function* runAndReturn(context: KeywordContext, name: Value, args: readonly Value[]): Task<void> {
  const { outcome, value } = yield* attemptKeyword(context.run, name, args);
  if (outcome && outcome.kind !== 'failure') throw new Interrupted(outcome);
  returnFromKeyword(context, outcome ? [] : [escapeValue(value)], outcome);
}
