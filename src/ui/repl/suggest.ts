import { isRobotData } from '../../language/file-kinds';
import { fromRunPath, toRunPath } from '../../project/project';
import { textOf } from '../debug/breakpoints';
import { pausedFrame, useDebug } from '../debug/debug-store';
import { language } from '../editor/analysis/worker';
import { currentProject } from '../files/project-store';
import { consoleSuiteOf } from './console-request';
import { useRepl } from './repl-store';
import { draftOf, type Suggestion, toSuggestions } from './typing';

const MAX_VARIABLES = 500;

/** Completes as the editor would in the file that the console works in, with the variables that really exist. */
export async function suggest(input: string, cursor: number): Promise<Suggestion[]> {
  const project = currentProject();
  const { isPaused, variables: pausedVariables } = useDebug.getState();
  const { session, steps, variables: ownVariables } = useRepl.getState();
  const source = pausedFrame(useDebug.getState())?.source ?? '';
  const pausedIn = isRobotData(source) ? fromRunPath(source) : undefined;
  const { path, text } =
    pausedIn === undefined
      ? (session?.suite ?? consoleSuiteOf(project))
      : { path: pausedIn, text: textOf(project, source) ?? '' };
  const variables = (isPaused ? pausedVariables : ownVariables)
    .flatMap(({ name, depth }) => (depth === 1 && /^[$@&]\{/.test(name) ? name : []))
    .slice(0, MAX_VARIABLES);
  const draft = draftOf(text, { steps: isPaused ? [] : steps, variables }, input, cursor);
  const completions = await language.askOfDraft(
    { path, text: draft.text },
    'completions',
    toRunPath(path),
    draft.position,
  );
  return toSuggestions(completions ?? [], input, cursor);
}
