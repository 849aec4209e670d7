import type { Answer, Host, Question } from '../../engine/host';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { type Task, waitFor } from '../../engine/task';
import { valueError } from '../../values/errors';
import { readInt } from '../../values/numbers/numbers';
import { str } from '../../values/repr';

export const questionKeywords = [
  keyword({
    name: 'Pause Execution',
    args: ['message: str = Execution paused. Press OK to continue.'],
    doc: 'Shows a message and waits until the user goes on.',
    example: 'Pause Execution    Plug in the printer.',
    *run({ message }, { host }) {
      yield* ask(host, { kind: 'pause', message });
    },
  }),
  keyword({
    name: 'Execute Manual Step',
    args: ['message: str', 'default_error: str = '],
    doc:
      'Asks the user to do something, and to say whether it passed.\n\n' +
      'After a failure it asks for the error message, and offers ``default_error`` as one.',
    example: 'Execute Manual Step    Check that the receipt is readable.    default_error=The print is faint.',
    *run({ message, default_error }, { host }) {
      if (yield* requireAnswer(host, { kind: 'verdict', message })) return;
      const question = { kind: 'text', message: 'Give error message:', initial: default_error, hidden: false } as const;
      throw new KeywordFailure(str(yield* requireAnswer(host, question)) || 'AssertionError');
    },
  }),
  keyword({
    name: 'Get Value From User',
    args: ['message: str', 'default_value: str = ', 'hidden: bool = False'],
    doc:
      'Asks the user for a text and returns it.\n\n' +
      'The field starts with ``default_value``. ``hidden`` masks the typing, but the result is an ordinary string ' +
      'that the log shows when it is assigned.',
    example: '${name} =    Get Value From User    Who is ordering?    default_value=Aino',
    run: ({ message, default_value, hidden }, { host }) =>
      requireAnswer(host, { kind: 'text', message, initial: default_value, hidden }),
  }),
  keyword({
    name: 'Get Selection From User',
    args: ['message: str', '*values: str', 'default: str | int | None = None'],
    doc:
      'Asks the user to choose one of the values and returns it.\n\n' +
      '``default`` is the one that is chosen at first: either a value, or its position counted from 1.',
    example: '${drink} =    Get Selection From User    What will you have?    tea    coffee    default=tea',
    run({ message, values, default: chosen }, { host }) {
      const initial = chosen === null ? undefined : findDefault(values, chosen);
      return requireAnswer(host, { kind: 'choice', message, options: values, initial });
    },
  }),
  keyword({
    name: 'Get Selections From User',
    args: ['message: str', '*values: str'],
    doc: 'Asks the user to choose any number of the values and returns them as a list.\n\nChoosing none is allowed.',
    example: '@{extras} =    Get Selections From User    Anything with it?    milk    sugar    lemon',
    run: ({ message, values }, { host }) => requireAnswer(host, { kind: 'choices', message, options: values }),
  }),
];

function* ask(host: Host, question: Question): Task<Answer | undefined> {
  const askUser = host.ask;
  if (!askUser) throw new KeywordFailure('Dialogs cannot be shown, because this run has nobody to answer them.');
  return yield* waitFor(() => askUser(question));
}

function* requireAnswer(host: Host, question: Question): Task<Answer> {
  const answer = yield* ask(host, question);
  if (answer === undefined) throw new KeywordFailure('No value provided by user.');
  return answer;
}

function findDefault(values: readonly string[], chosen: string | bigint): string {
  if (typeof chosen === 'string' && values.includes(chosen)) return chosen;
  const position = typeof chosen === 'string' ? readInt(chosen) : chosen;
  if (position === undefined) throw valueError(`Invalid default value '${chosen}'.`);
  const value = values[Number(position) - 1];
  if (value === undefined) throw valueError('Default value index is out of bounds.');
  return value;
}
