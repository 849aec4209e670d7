import type { EventListener } from '../events';
import { type ConsoleWriter, type Print, writeProblem } from './console-text';
import { dottedView } from './dotted';
import { followProgress, type ProgressView } from './progress';
import { verboseView } from './verbose';

export interface ConsoleSettings {
  readonly type: 'verbose' | 'dotted' | 'quiet' | 'none';
  readonly width: number;
  /** Markers redraw their line with `\r`, which needs a terminal. */
  readonly markers: boolean;
}

/** Shows a run as Robot Framework's console does. What the run itself prints is passed on whatever the type. */
export function createConsole(settings: ConsoleSettings, write: ConsoleWriter): EventListener {
  const follow = followProgress(chooseView(settings, write));
  return (event) => {
    if (event.kind === 'console') write({ text: event.text, stream: event.stream });
    else follow(event);
  };
}

function chooseView(settings: ConsoleSettings, write: ConsoleWriter): ProgressView {
  const print: Print = (text, tone) => write({ text, tone, stream: 'stdout' });
  const problem: NonNullable<ProgressView['problem']> = (level, message) => writeProblem(write, level, message);
  switch (settings.type) {
    case 'verbose':
      return verboseView(settings, print, problem);
    case 'dotted':
      return { ...dottedView(settings.width, print), problem };
    case 'quiet':
      return { problem };
    case 'none':
      return {};
  }
}
