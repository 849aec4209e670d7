import { standardLibrary } from '../../engine/keywords/declare';
import { questionKeywords } from './questions';

const INTRODUCTION = `Keywords that pause a run to ask a person something.

In the browser each question is a dialog. On the command line it is a prompt in the terminal. Cancelling a question
fails its keyword, except for \`Pause Execution\`. A message can have several lines: separate them with \`\`\\n\`\`.`;

export const dialogs = standardLibrary({
  name: 'Dialogs',
  args: [],
  doc: INTRODUCTION,
  keywords: () => questionKeywords,
});
