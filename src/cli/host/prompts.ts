/** The Dialogs library's questions, asked on standard error and answered on standard input. */
import type { Answer, Question } from '../../engine/host';
import { readInputLine } from './input-lines';

/** Shows the prompt and resolves to the reply, or to `undefined` at the end of input. */
export type ReadLine = (prompt: string, hidden: boolean) => Promise<string | undefined>;

/** Asks again until the reply makes sense. The end of input cancels. */
export async function askInTerminal(
  question: Question,
  readLine: ReadLine = readInputLine,
): Promise<Answer | undefined> {
  const menu = 'options' in question ? question.options.map((option, index) => `  ${index + 1}) ${option}\n`) : [];
  let introduction = `\n${question.message}\n${menu.join('')}`;
  for (;;) {
    const reply = await readLine(introduction + promptFor(question), question.kind === 'text' && question.hidden);
    if (reply === undefined) return undefined;
    const answer = interpret(question, reply);
    if (answer !== undefined) return answer;
    introduction = `'${reply}' is not one of the choices.\n`;
  }
}

function promptFor(question: Question): string {
  switch (question.kind) {
    case 'pause':
      return 'Press Enter to continue. ';
    case 'verdict':
      return 'Pass or fail? [p/f]: ';
    case 'text':
      return question.initial && !question.hidden ? `Value [${question.initial}]: ` : 'Value: ';
    case 'choice':
      return question.initial ? `Choice [${question.initial}]: ` : 'Choice: ';
    case 'choices':
      return 'Choices, separated by commas: ';
  }
}

function interpret(question: Question, reply: string): Answer | undefined {
  switch (question.kind) {
    case 'pause':
      return true;
    case 'verdict':
      if (/^p(ass)?$/i.test(reply.trim())) return true;
      return /^f(ail)?$/i.test(reply.trim()) ? false : undefined;
    case 'text':
      return reply || question.initial;
    case 'choice':
      return reply.trim() === '' ? question.initial : pick(question.options, reply);
    case 'choices': {
      const picked = reply.split(',').flatMap((part) => (part.trim() === '' ? [] : [pick(question.options, part)]));
      return picked.includes(undefined) ? undefined : question.options.filter((option) => picked.includes(option));
    }
  }
}

/** By its text, or else by its number in the menu. */
function pick(options: readonly string[], reply: string): string | undefined {
  return options.find((option) => option === reply.trim()) ?? options[Number(reply) - 1];
}
